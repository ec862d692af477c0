// React 19 blocks script URLs, constant or not, and drops an empty source.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ url }) => (
  <div>
    <a href={url}>a</a>
    <a href="javascript:void 0">b</a>
    <svg>
      <use xlinkHref={url} href={url} />
    </svg>
    <map>
      <area href={url} />
    </map>
  </div>
));

export const steps = withProps('url', ['#ok', ' Java\nScript:log(1)', '', null, '#again']);
export const ownedByReact = 1;
