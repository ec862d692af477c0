// The hook hides in another file, or arrives as a prop.
import { block } from 'next-blocks';
import { counter } from './support/hidden-hook.jsx';

const Row = block(({ id }) => {
  const [n, bump] = counter();
  return (
    <li id={id} onClick={bump}>
      <b>{n}</b>
    </li>
  );
});
const Given = block(({ id, state }) => {
  const [n, bump] = state();
  return (
    <li id={`given-${id}`} onClick={bump}>
      <b>{n}</b>
    </li>
  );
});
export default block(({ ids }) => (
  <div>
    <ul>
      {[...ids].map((id) => (
        <Row key={id} id={id} />
      ))}
    </ul>
    <ol>
      {[...ids].map((id) => (
        <Given key={id} id={id} state={counter} />
      ))}
    </ol>
  </div>
));

export const steps = [
  { props: { ids: 'ab' } },
  { click: '#b' },
  { click: '#given-a' },
  { props: { ids: 'cba' } },
  { props: { ids: 'b' } },
];
