// Options come from a block, and React's select still picks among them.
import { block } from 'next-blocks';

const Group = block(({ names }) => (
  <optgroup label="all">
    {names.map((name) => (
      <option key={name}>{name}</option>
    ))}
  </optgroup>
));
export default block(({ names, value }) => (
  <div>
    <select value={value} onChange={() => {}}>
      <Group names={names} />
    </select>
    <textarea value={value} readOnly />
    <p>
      <b>{value}</b>
    </p>
  </div>
));

export const steps = [{ props: { names: ['a', 'b'], value: 'b' } }, { props: { names: ['c', 'a', 'b'], value: 'c' } }];
export const leftToReact = true;
