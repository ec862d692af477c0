// Unmarked React: a wrapper in a list reads its children, and a helper's result is cloned.
import { cloneElement } from 'react';
import { withProps } from './support/kit.jsx';

const Cell = ({ children }) => <td data-kind={typeof children === 'string' ? 'text' : children.type}>{children}</td>;
const Icon = ({ name }) => (
  <span className="icon">
    <i>{name}</i>
    <i>!</i>
  </span>
);
const Row = ({ id }) => (
  <tr>
    <Cell>{id}</Cell>
    <Cell>
      <b>
        <i>{id}</i>
      </b>
    </Cell>
    <td>{cloneElement(Icon({ name: id }), { title: id })}</td>
  </tr>
);
export default function Table({ ids }) {
  return (
    <table>
      <tbody>
        {[...ids].map((id) => (
          <Row key={id} id={id} />
        ))}
      </tbody>
    </table>
  );
}

export const steps = withProps('ids', ['ab', 'bca']);
export const leftToReact = true;
