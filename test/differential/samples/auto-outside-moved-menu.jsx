// A popup library moves a row's menu out of the list, still inside React's root.
export default function Files({ ids }) {
  return (
    <main>
      <ul>
        {[...ids].map((id) => (
          <li key={id}>
            <b>{id}</b>
            <div className="menu">
              <button id={id} onClick={() => log('delete', id)}>
                Delete
              </button>
            </div>
          </li>
        ))}
      </ul>
    </main>
  );
}
export const steps = [
  { props: { ids: 'ab' } },
  { run: () => document.querySelector('main').append(document.querySelector('.menu')) },
  { click: '#a' },
];
export const ownedByReact = 2;
