// Base UI, under its present name and the one it had before 1.0.
// Form, Field and CheckboxGroup are left out: they give a name to the hidden controlled inputs of what they hold.
import type { Library } from './library.ts';
import { members, words } from './names.ts';

const dialog = 'Root Trigger Portal Backdrop Viewport Popup Title Description Close';
const popup = 'Root Trigger Portal Positioner Popup Arrow';
const menu = `${popup} Backdrop Group GroupLabel Item LinkItem CheckboxItem CheckboxItemIndicator RadioGroup RadioItem
  RadioItemIndicator Separator SubmenuRoot SubmenuTrigger`;

const facts = {
  steady: [
    ...words('Button Input Menubar Separator Toggle ToggleGroup'),
    ...members({
      Accordion: 'Root Item Header Trigger',
      AlertDialog: dialog,
      Avatar: 'Root Image Fallback',
      Checkbox: 'Root Indicator',
      Collapsible: 'Root Trigger',
      ContextMenu: menu,
      Dialog: dialog,
      Menu: menu,
      Meter: 'Root Label Track Indicator Value',
      Popover: `${popup} Backdrop Title Description Close`,
      PreviewCard: popup,
      Progress: 'Root Label Track Indicator Value',
      Select: `Root Trigger Value Icon Portal Positioner Popup List Group GroupLabel Item ItemText ItemIndicator Separator
        ScrollUpArrow ScrollDownArrow`,
      Switch: 'Root Thumb',
      Tabs: 'Root List Tab Panel',
      Toolbar: 'Root Group Button Link Separator',
      Tooltip: `Provider ${popup}`,
    }),
  ],
  unsteadyWith: [
    // A render restores the hidden input after its form was reset, and looks again for a label that names the id.
    { components: words('Checkbox.Root Select.Root Switch.Root'), props: ['name', 'form', 'id'] },
    { components: ['Input'], props: ['value', 'checked'] },
  ],
  popupContent: words('AlertDialog.Popup ContextMenu.Popup Dialog.Popup Menu.Popup Popover.Popup'),
  elementHooks: ['useRender'],
  pure: ['mergeProps'],
  // Panels read refs while they render, a scroll area measures its content, and radios have controlled inputs.
  passChildren: [
    'RadioGroup',
    ...members({ Accordion: 'Panel', Collapsible: 'Panel', Radio: 'Root', ScrollArea: 'Root Viewport Content' }),
  ],
};

export const baseUi: readonly Library[] = [
  { modules: ['@base-ui/react', '@base-ui/react/*'], versions: '>=1.0.0 <2', ...facts },
  {
    modules: ['@base-ui-components/react', '@base-ui-components/react/*'],
    versions: '>=1.0.0-beta.7 <1.0.0',
    ...facts,
  },
];
