// A moved menu's events follow the path that was rendered, not the place where it now stands.
const hear = (name) => (event) =>
  log(name, event.type, event.target.id, document.querySelector('.menu:has(#a)')?.parentElement.localName);
export default function Files({ ids }) {
  return (
    <main>
      <section onClick={hear('section')} onMouseDown={hear('section')}>
        <ul>
          {ids.map((id) => (
            <li key={id} onClick={hear(id)} onClickCapture={hear('capture')}>
              <div className="menu">
                <p id={id}>static</p>
              </div>
            </li>
          ))}
        </ul>
      </section>
      <aside onClick={hear('aside')} />
    </main>
  );
}
const lift = () => document.querySelector('aside').append(document.querySelector('.menu'));
export const steps = [
  { props: { ids: ['a', 'b'] } },
  { run: () => (lift(), document.querySelector('#a').click()) },
  { click: '#a' },
  { run: () => log(document.querySelector('#a').parentNode.parentNode.localName) },
];
