// An image's error and load reach its own handlers and its ancestors', in another file too, and once after a hand-over.
import { block } from 'next-blocks';
import { Pictures } from './support/rows.jsx';

const trace = (event) => log(event.type, event.currentTarget.localName, event.target.alt);
const Avatars = block(({ ids, extra }) => (
  <ul onError={trace}>
    {[...ids].map((id) => (
      <li key={id} onLoad={trace}>
        <img alt={`avatar ${id}`} onError={(event) => (trace(event), id === 'b' && event.stopPropagation())} />
        {extra}
      </li>
    ))}
  </ul>
));
const listeners = { onLoad: trace, onError: trace, onLoadCapture: trace };
export default ({ ids, extra }) => (
  <main {...listeners}>
    <Pictures ids={ids} />
    <Avatars ids={ids} extra={extra} />
  </main>
);
// unforeseen
const send = (type) => ({
  run: () => document.querySelectorAll('img').forEach((image) => log(image.dispatchEvent(new Event(type)))),
});

export const steps = [
  { props: { ids: 'ab' } },
  send('error'),
  { props: { ids: 'cab' } },
  send('load'),
  { props: { ids: 'cab', extra: <input /> } },
  send('error'),
];
export const handsOver = true;
