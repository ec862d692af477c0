// `renderReact` leaves a subtree to React, and `macro` is its value.
import { block, macro, renderReact } from 'next-blocks';
import { Clicks } from './support/kit.jsx';

const square = (n) => n * n;
export default block(({ n }) => (
  <div>
    <p>
      {macro([2, 3].map(square)).map((value) => (
        <b key={value}>{value * n}</b>
      ))}
    </p>
    {renderReact(() => (
      <p>
        <i>{n}</i>
        <Clicks />
      </p>
    ))}
  </div>
));

export const steps = [{ props: { n: 1 } }, { click: 'u' }, { props: { n: 2 } }];
