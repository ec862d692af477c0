// useId gives the same ids on both sides, in and around blocks.
import { useId } from 'react';
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

function Field() {
  const id = useId();
  return (
    <label htmlFor={id}>
      <input id={id} />
    </label>
  );
}
const Label = block(({ n }) => {
  const id = useId();
  return (
    <p id={id}>
      <b aria-describedby={id}>{n}</b>
    </p>
  );
});
const Slot = block(({ value }) => (
  <div>
    <p>{value}</p>
  </div>
));
export default ({ n }) => (
  <>
    <Label n={n} />
    <Field />
    <Label n={n} />
    <Slot value={later(Field)} />
  </>
);

// unforeseen
const later = (Type) => <Type />;

export const steps = withProps('n', [1, 2]);
