// Unmarked React: a design system made with forwardRef.
import { forwardRef } from 'react';
import { note } from './support/kit.jsx';

const Row = forwardRef(({ className = '', ...rest }, ref) => <tr ref={ref} className={`row ${className}`} {...rest} />);
const Cell = forwardRef((props, ref) => <td ref={ref} {...props} />);
const ref = (node) => {
  log('ref', node?.textContent);
};
export default function Table({ ids }) {
  return (
    <div>
      <table>
        <tbody>
          {[...ids].map((id) => (
            <Row key={id} id={id} onClick={note(id)}>
              <Cell>{id}</Cell>
              <Cell>
                <b>paid</b>
              </Cell>
            </Row>
          ))}
        </tbody>
      </table>
      <table>
        <tbody>
          {[...ids].map((id) => (
            <Row key={id} ref={ref}>
              <Cell>{id}</Cell>
            </Row>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export const steps = [{ props: { ids: 'ab' } }, { click: '#b' }, { props: { ids: 'bca' } }];
export const leftToReact = true;
