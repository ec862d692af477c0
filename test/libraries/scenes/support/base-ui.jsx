import { DirectionProvider } from '@base-ui/react/direction-provider';
import { Field } from '@base-ui/react/field';

// A field gives its name to the hidden inputs inside it.
export const Setting = ({ children }) => (
  <DirectionProvider direction="ltr">
    <Field.Root name="around">
      <Field.Label>Around</Field.Label>
      {children}
    </Field.Root>
  </DirectionProvider>
);
