// Left out: tabs number themselves while they render, transitions read refs then, and a combobox writes into its input.
import type { Library } from './library.ts';
import { members, words } from './names.ts';

/** Parts that are exported as `MenuItem` since version 2, and are members like `Menu.Item` in every version. */
const parts = {
  Dialog: 'Panel Title',
  Disclosure: 'Button Panel',
  Listbox: 'Button Options Option',
  Menu: 'Button Items Item',
  Popover: 'Button Panel',
};

export const headlessUi: readonly Library[] = [
  {
    modules: ['@headlessui/react'],
    versions: '>=1.7.19 <3',
    steady: [
      ...Object.keys(parts),
      ...members(parts).flatMap((name) => [name, name.replace('.', '')]),
      ...words(`Button Checkbox CloseButton Description DialogBackdrop Field Fieldset Input Label Legend MenuHeading
        MenuSection MenuSeparator Radio RadioGroup Select Switch Textarea`),
    ],
    unsteadyWith: [
      // With a name they render a hidden controlled input, which a render restores after its form was reset.
      { components: words('Checkbox Listbox RadioGroup Switch'), props: ['name'] },
      { components: words('Input Select Textarea'), props: ['value', 'checked'] },
    ],
  },
];
