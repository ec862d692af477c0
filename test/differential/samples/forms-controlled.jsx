// Controlled fields: per-keystroke change, a refused edit, a reset, a select.
import { useState } from 'react';
import { block } from 'next-blocks';

export default block(function Form() {
  const [text, setText] = useState('');
  const [size, setSize] = useState('m');
  return (
    <div>
      <p>
        <input value={text} onChange={(event) => setText(event.target.value.replace(/\d/g, ''))} />
      </p>
      <select value={size} onChange={(event) => setSize(event.target.value)}>
        {['s', 'm'].map((s) => (
          <option key={s} value={s}>
            {s}
          </option>
        ))}
      </select>
      <p>
        <b>{text}</b>
        <i>{size}</i>
      </p>
      <button onClick={() => setText('')}>reset</button>
    </div>
  );
});
export const steps = [
  { props: {} },
  { focus: 'input' },
  { type: 'a1b' },
  { select: ['select', 's'] },
  { click: 'button' },
];
export const leftToReact = true;
