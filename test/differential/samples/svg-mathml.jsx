// MathML, with rows that arrive later.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ terms }) => (
  <div>
    <math display="block">
      <mrow>
        {terms.map((term) => (
          <mi key={term} className={term}>
            {term}
          </mi>
        ))}
      </mrow>
      <mtext>{terms.length > 1 && <b>many</b>}</mtext>
    </math>
  </div>
));

export const steps = withProps('terms', [['x'], ['y', 'x'], []]);
