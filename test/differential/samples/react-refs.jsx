// also: the canary of Next 14
// Object, callback and forwarded refs.
import { forwardRef, useLayoutEffect, useRef } from 'react';
import { block } from 'next-blocks';

const Field = block(
  forwardRef(function Field({ n }, ref) {
    const inner = useRef(null);
    useLayoutEffect(() => {
      log('layout', inner.current.textContent);
    });
    return (
      <div ref={ref}>
        <p>
          <b ref={inner}>
            <i>{n}</i>
          </b>
        </p>
      </div>
    );
  }),
);
const onNode = (node) => {
  log('ref', node?.outerHTML.replace(/<!--.*?-->/g, ''));
};
export default ({ n }) => (n ? <Field n={n} ref={onNode} /> : null);
export const steps = [1, 2, 0].map((n) => ({ props: { n } }));
export const leftToReact = true;
