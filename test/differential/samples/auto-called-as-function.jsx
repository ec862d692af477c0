// Unmarked React: a component called as a function, and JSX read as data.
import { Children } from 'react';

function Cells({ n }) {
  return (
    <p>
      <b>{n}</b>
      <i>one</i>
      <i>two</i>
      <i>three</i>
      <i>four</i>
    </p>
  );
}
const textOf = (node) =>
  typeof node === 'object' ? Children.toArray(node.props.children).map(textOf).join('') : String(node);
function Search({ children }) {
  return <output>{textOf(children)}</output>;
}
export default function App({ n }) {
  return (
    <div>
      {Cells({ n })}
      <Search>
        <div>
          <p>
            <b>find</b>
            <i>{n}</i>
            <u>me</u>
            <s>now</s>
            <em>!</em>
          </p>
        </div>
      </Search>
    </div>
  );
}
export const steps = [{ props: { n: 1 } }, { props: { n: 2 } }];
export const leftToReact = true;
