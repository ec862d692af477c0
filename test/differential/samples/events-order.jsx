// Capture and bubble order across a block's edge, currentTarget, and stopPropagation.
import { block } from 'next-blocks';

const note = (name) => (event) =>
  log(name, event.currentTarget.localName, event.target.localName, typeof event.isPropagationStopped);
const Inner = block(({ stop }) => (
  <div onClick={note('root')}>
    <p onClickCapture={note('p capture')} onClick={note('p')}>
      <button
        onClick={(event) => {
          note('button')(event);
          if (stop) event.stopPropagation();
        }}
      >
        <b>go</b>
      </button>
    </p>
  </div>
));
export default (props) => (
  <main onClick={note('main')} onClickCapture={note('main capture')}>
    <Inner {...props} />
  </main>
);
export const steps = [{ props: { stop: false } }, { click: 'b' }, { props: { stop: true } }, { click: 'b' }];
export const ownedByReact = 2;
