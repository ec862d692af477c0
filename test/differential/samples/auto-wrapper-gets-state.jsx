// Unmarked React: hook-free wrappers are given a stateful child in some rows only.
import { Clicks } from './support/kit.jsx';

const Item = ({ children, ...rest }) => (
  <li {...rest}>
    <span>{children}</span>
  </li>
);
export default function List({ ids }) {
  return (
    <ul>
      {[...ids].map((id) => (
        <Item key={id} className={id}>
          {id === 'c' ? <Clicks /> : <b>{id}</b>}
        </Item>
      ))}
    </ul>
  );
}

export const steps = [{ props: { ids: 'ab' } }, { props: { ids: 'cab' } }, { click: 'u' }, { props: { ids: 'bc' } }];
export const leftToReact = true;
