// Conditional children, including a falsy number.
import { block } from 'next-blocks';

export default block(({ n }) => (
  <div>
    <h4>title</h4>
    {n && <em>{n}</em>}
    {n > 1 ? (
      <ul>
        <li>many {n}</li>
      </ul>
    ) : (
      <p>few</p>
    )}
    <footer>end</footer>
  </div>
));
export const steps = [0, 1, 2, 3, 0].map((n) => ({ props: { n } }));
export const ownedByReact = 1;
