// A form outside the block hears changes from an uncontrolled field inside it.
import { block } from 'next-blocks';

const Fields = block(({ label }) => (
  <p>
    <label>
      <input type="checkbox" name="ok" defaultChecked />
      <b>{label}</b>
    </label>
  </p>
));
export default () => (
  <form onChange={(event) => log('change', event.target.checked)}>
    <Fields label="agree" />
  </form>
);
export const steps = [{ props: {} }, { click: 'b' }, { click: 'input' }];
export const leftToReact = true;
