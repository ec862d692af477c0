// block(Name), with defaults and a rest parameter; the plain component stays usable.
import { block } from 'next-blocks';

function Card({ title = 'untitled', user: { name } = { name: 'nobody' }, ...rest }) {
  return (
    <article>
      <h2>{title}</h2>
      <p>
        <span>{name}</span>
        <small>{rest.note}</small>
      </p>
    </article>
  );
}
const FastCard = block(Card);
export default (props) => (
  <>
    <FastCard {...props} />
    <Card {...props} />
  </>
);
export const steps = [{ props: {} }, { props: { title: 'T', user: { name: 'N' }, note: 'n' } }, { props: {} }];
export const ownedByReact = 6;
