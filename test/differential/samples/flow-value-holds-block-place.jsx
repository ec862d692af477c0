// A value that looks like text holds an element that takes a list's place, inside a fragment or further in.
import { block } from 'next-blocks';

const Near = block(({ message, ids }) => (
  <div>
    {message || (
      <ul>
        {[...ids].map((id) => (
          <li key={id}>{id}</li>
        ))}
      </ul>
    )}
  </div>
));
const Deep = block(function Deep({ notice, ids }) {
  if (notice) return notice;
  return (
    <form>
      <input />
      <ol>
        {[...ids].map((id) => (
          <li key={id}>{id}</li>
        ))}
      </ol>
    </form>
  );
});
const Whole = block(function Whole({ text, ids }) {
  if (text) return text;
  return (
    <ul>
      {[...ids].map((id) => (
        <li key={id}>{id}</li>
      ))}
    </ul>
  );
});
export default (props) => [Near, Deep, Whole].map((List, index) => <List key={index} {...props} />);
// unforeseen
const rows = [<li key="a">none</li>];
const list = (
  <>
    <ul>{rows}</ul>
  </>
);
const notice = (
  <form>
    <input />
    <ol>{rows}</ol>
  </form>
);

export const steps = [
  { props: { ids: 'ab' } },
  { props: { ids: 'ab', message: list, text: list, notice } },
  { props: { ids: 'ba' } },
];
