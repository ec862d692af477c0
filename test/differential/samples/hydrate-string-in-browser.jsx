// also: the canary of Next 14
// renderToString runs in the browser too.
import { block } from 'next-blocks';
import { renderToStaticMarkup } from 'react-dom/server';

const Card = block(({ n }) => (
  <div>
    <p title={n}>
      <b>{n}</b>
    </p>
    <ul>
      {[n, 0].map((id) => (
        <li key={id}>{id}</li>
      ))}
    </ul>
  </div>
));
export default ({ n }) => <Card n={n} />;

export const steps = [
  { props: { n: 1 } },
  { run: () => log(renderToStaticMarkup(<Card n={7} />)) },
  { props: { n: 2 } },
];
