// Unmarked React: a design system's hook-free wrappers, with rest props and children.

const join = (...names) => names.filter(Boolean).join(' ');
const Body = ({ className, ...rest }) => <tbody className={join('body', className)} {...rest} />;
const Row = ({ className, ...rest }) => <tr data-slot="row" className={join('row', className)} {...rest} />;
const Cell = ({ className, ...rest }) => <td data-slot="cell" className={join('cell', className)} {...rest} />;
const Badge = ({ tone, children }) => <span className={`badge ${tone}`}>{children}</span>;
export default function Orders({ ids }) {
  return (
    <table>
      <Body>
        {[...ids].map((id) => (
          <Row key={id} onClick={() => log(id)}>
            <Cell className="wide">{id}</Cell>
            <Cell>
              <Badge tone={id}>paid</Badge>
            </Cell>
          </Row>
        ))}
      </Body>
    </table>
  );
}
export const steps = [{ props: { ids: 'abc' } }, { click: '.b' }, { props: { ids: 'cbad' } }, { click: '.d' }];
export const ownedByReact = 2;
