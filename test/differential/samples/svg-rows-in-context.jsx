// One block serves as a row in HTML, in SVG, and in HTML within SVG.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Link = block(({ id }) => (
  <a className={id}>
    <tspan data-id={id}>{id}</tspan>
  </a>
));
export default block(({ ids }) => {
  const links = [...ids].map((id) => <Link key={id} id={id} />);
  return (
    <div>
      <p>{links}</p>
      <svg>
        {links}
        <foreignObject>{links}</foreignObject>
      </svg>
    </div>
  );
});

export const steps = withProps('ids', ['ab', 'bca']);
