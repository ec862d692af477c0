// Lists side by side, and lists in lists, each with keys of its own.
import { block } from 'next-blocks';

export default block(({ left, right }) => (
  <p>
    {[...left].map((id) => (
      <b key={id}>{id}</b>
    ))}
    {[...right].map((id) =>
      [...left].map((inner) => (
        <i key={inner}>
          {id}
          {inner}
        </i>
      )),
    )}
    {left}
  </p>
));

export const steps = [
  ['ab', 'x'],
  ['', 'xy'],
  ['ba', ''],
  ['bac', 'yx'],
  ['c', 'y'],
].map(([left, right]) => ({ props: { left, right } }));
export const ownedByReact = 1;
