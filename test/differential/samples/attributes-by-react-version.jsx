// also: the canary of Next 14
import { block } from 'next-blocks';

export default block(({ size }) => (
  <div>
    <p style={{ scale: size, OFlex: size }} inert="">
      {size}
    </p>
    <svg>
      <g transformOrigin={size} maskType="alpha" />
    </svg>
    <img src={`/${size}.png`} alt="" />
    <img src="/low.png" fetchPriority="low" crossOrigin="" alt="" />
    <img src="/small.png" srcSet="/large.png 2x" sizes="10px" crossOrigin="use-credentials" alt="" />
  </div>
));
export const steps = [{ props: { size: 1.5 } }, { props: { size: 2 } }];
