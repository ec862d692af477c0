// Nesting that the HTML parser would repair comes out as React builds it.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ n }) => (
  <div>
    <p>
      <div>{n}</div>
    </p>
    <table>
      <tr>
        <td>{n}</td>
      </tr>
    </table>
    <a>
      <b>
        <a>{n}</a>
      </b>
    </a>
    <button>
      <button>{n}</button>
    </button>
    <h1>
      <h2>{n}</h2>
    </h1>
    <ul>
      <li>
        <li>{n}</li>
      </li>
    </ul>
    <span>
      <td>{n}</td>
    </span>
    <table>
      <div>{n}</div>text
    </table>
    <svg>
      <p>{n}</p>
    </svg>
    <image />
    <section>
      <b>{n}</b>
    </section>
  </div>
));

export const steps = withProps('n', [1, 2]);
