// A drag library moves the first row to the end; then other rows are shown.
export default function Board({ ids }) {
  return (
    <ul>
      {[...ids].map((id) => (
        <li key={id}>
          <b>{id}</b>
        </li>
      ))}
    </ul>
  );
}
const drag = () => {
  const ul = document.querySelector('ul');
  ul.append(ul.firstElementChild);
};
export const steps = [{ props: { ids: 'abc' } }, { run: drag }, { props: { ids: 'xyz' } }];
export const ownedByReact = 1;
