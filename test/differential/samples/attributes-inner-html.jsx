// dangerouslySetInnerHTML inside a block.
import { block } from 'next-blocks';

export default block(({ html, n }) => (
  <div>
    <h3>
      <b>{n}</b>
    </h3>
    <section dangerouslySetInnerHTML={{ __html: html }} />
  </div>
));
export const steps = [{ props: { html: '<i>a</i>', n: 1 } }, { props: { html: '<u>b</u>', n: 2 } }];
