// Images: empty sources, lazy loading, and the preload links of React 19's server.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ src }) => (
  <div>
    <p>
      <img src={src} alt="" />
      <img src={src} loading="lazy" alt={src} />
      <b>{src}</b>
    </p>
  </div>
));

export const steps = withProps('src', ['a.png', '', 'b.png']);
