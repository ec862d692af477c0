// A button's form attributes, which React 19's server writes last.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ name }) => (
  <div>
    <p>
      <button name={name} formMethod="post" className={name} formAction={`/${name}`} type="submit">
        go
      </button>
      <b>{name}</b>
    </p>
  </div>
));

export const steps = withProps('name', ['a', 'b']);
export const leftToReact = true;
