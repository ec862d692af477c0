// A compiled button submits React's form, and a compiled label focuses its field.
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';

const Actions = block(({ label }) => (
  <div>
    <label htmlFor="field">{label}</label>
    <button name="go" value={label}>
      send
    </button>
    <button type="reset">reset</button>
  </div>
));
export default ({ label }) => (
  <form
    onReset={note('form')}
    onSubmit={(event) => {
      event.preventDefault();
      log([...new FormData(event.target, event.nativeEvent.submitter)]);
    }}
  >
    <input id="field" name="field" />
    <Actions label={label} />
  </form>
);

export const steps = [
  { props: { label: 'name' } },
  { click: 'label' },
  { type: 'a' },
  { click: 'button' },
  { click: '[type=reset]' },
];
