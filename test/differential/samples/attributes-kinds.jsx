// Boolean, enumerated, numeric, aliased, aria and data attributes, set and removed.
import { block } from 'next-blocks';

export default block(({ v }) => (
  <div>
    <button disabled={v} tabIndex={v} aria-pressed={v} data-on={v} draggable={v} spellCheck={v}>
      b
    </button>
    <label htmlFor={v ? 'x' : undefined} hidden={v}>
      l
    </label>
    <a download={v} tabIndex={0} title="">
      a
    </a>
  </div>
));
export const steps = [1, 0, null, 'yes', undefined].map((v) => ({ props: { v } }));
export const ownedByReact = 1;
