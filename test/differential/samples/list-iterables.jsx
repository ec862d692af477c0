// Sets, sparse arrays, and a `map` that is not an array's.
import { block } from 'next-blocks';

const custom = { map: (render) => new Set([render('m')]) };
export default block(({ source, extra }) => (
  <div>
    <p>
      {source.map((id) => (
        <b key={id}>{id}</b>
      ))}
    </p>
    <p>{extra}</p>
  </div>
));

// unforeseen
export const steps = [
  { props: { source: Object.assign(Array(3), { 1: 'a' }), extra: ['x', 1] } },
  { props: { source: custom, extra: new Set(['y', 'z']) } },
  { props: { source: ['m'], extra: [[], ['w']] } },
];
export const handsOver = true;
