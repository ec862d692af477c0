// A keyed map: add, move, remove, replace, clear. Rows keep their nodes.
import { block } from 'next-blocks';

export default block(({ keys }) => (
  <ul>
    <li>head</li>
    {[...keys].map((key, i) => (
      <li key={key}>
        <b>{key}</b> at {i}
      </li>
    ))}
    <li>foot</li>
  </ul>
));
export const steps = ['abcde', 'ebcda', 'xebyda', 'adybex', 'd', 'pqr', '', 'ab'].map((keys) => ({ props: { keys } }));
export const ownedByReact = 1;
