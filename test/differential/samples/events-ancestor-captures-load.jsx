// An ancestor in another file captures an image's error and load.
import { note } from './support/kit.jsx';
import { Pictures } from './support/rows.jsx';

const send = (type) => ({ run: () => document.querySelector('img').dispatchEvent(new Event(type)) });
export default ({ ids }) => (
  <main onLoadCapture={note('capture')} onErrorCapture={note('capture')}>
    <Pictures ids={ids} />
  </main>
);

export const steps = [{ props: { ids: 'ab' } }, send('error'), send('load')];
