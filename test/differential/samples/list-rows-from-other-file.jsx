// Rows come from another file: one without hooks, one with.
import { block } from 'next-blocks';
import { Counted, Row } from './support/rows.jsx';

export default block(({ ids }) => (
  <div>
    <ul>
      {[...ids].map((id) => (
        <Row key={id} id={id} />
      ))}
    </ul>
    <ol>
      {[...ids].map((id) => (
        <Counted key={id} id={id} />
      ))}
    </ol>
  </div>
));

export const steps = [{ props: { ids: 'ab' } }, { click: '#a' }, { click: '#count-b' }, { props: { ids: 'bca' } }];
