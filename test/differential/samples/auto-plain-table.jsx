// Unmarked React: rows are a hook-free component, wrapped in memo.
import { memo, useState } from 'react';

const Row = memo(({ id, on, pick }) => (
  <tr className={on ? 'on' : undefined}>
    <td>{id}</td>
    <td>
      <a id={id} onClick={() => pick(id)}>
        pick
      </a>
    </td>
    <td>
      <span className="icon" />
    </td>
  </tr>
));
export default function Table({ ids }) {
  const [picked, pick] = useState('');
  return (
    <table>
      <tbody>
        {[...ids].map((id) => (
          <Row key={id} id={id} on={id === picked} pick={pick} />
        ))}
      </tbody>
    </table>
  );
}
export const steps = [{ props: { ids: 'abc' } }, { click: '#b' }, { props: { ids: 'cbad' } }];
export const ownedByReact = 2;
