// Boolean, enumerated and numeric attributes, through every kind of value.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ v }) => (
  <div>
    <p hidden={v} draggable={v} spellCheck={v} aria-busy={v} data-v={v} title={v} tabIndex={v} inert={v}>
      p
    </p>
    <ol start={v} reversed={v}>
      <li value={v}>li</li>
    </ol>
    <a download={v}>a</a>
    <table>
      <colgroup>
        <col span={v} />
      </colgroup>
      <tbody>
        <tr>
          <td rowSpan={v} colSpan={v} />
        </tr>
      </tbody>
    </table>
  </div>
));

export const steps = withProps('v', [true, false, 0, 2, '', 'text', null, NaN, undefined, () => {}, -1]);
export const ownedByReact = 1;
