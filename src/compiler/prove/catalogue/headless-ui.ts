// Left out: menus, list boxes and popovers measure their button while they render, tabs number themselves then,
// transitions read refs, and the text fields may be controlled.
import { words } from '../../../rules/names.ts';
import type { Library } from './library.ts';
import { steadyElements } from './names.ts';

const steady = [...words('Button Checkbox Description Label Switch')];
const passChildren = [...words('Dialog Dialog.Panel Dialog.Title DialogPanel DialogTitle Field Fieldset Legend')];

export const headlessUi: readonly Library[] = [
  {
    modules: ['@headlessui/react'],
    versions: '1.7.19 - 2.2',
    ...steadyElements(steady),
    // With a name they render a hidden controlled input, which a render restores after its form was reset.
    unsteadyWith: [{ components: ['Checkbox', 'Switch'], props: ['name'] }],
    newestHandlers: [{ components: ['Checkbox', 'Switch'], props: ['onChange'] }],
    passChildren,
    // Any of them can stand for a field, or for a component of the app.
    readsChildren: [{ components: [...steady, ...passChildren], props: ['as'] }],
  },
];
