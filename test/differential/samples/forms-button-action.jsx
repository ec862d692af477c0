// A function as a button's formAction.
// needs: React 19
import { block } from 'next-blocks';

const Actions = block(({ action }) => (
  <div>
    <p>
      <b>actions</b>
    </p>
    <p>
      <button formAction={action}>send</button>
    </p>
  </div>
));
export default ({ action }) => (
  <form onSubmit={() => log('submit')}>
    <Actions action={action} />
  </form>
);

export const steps = [
  { props: { action: undefined } },
  { props: { action: () => log('action') } },
  { click: 'button' },
];
export const leftToReact = true;
