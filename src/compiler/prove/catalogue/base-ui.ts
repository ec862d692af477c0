import { words } from '../../../rules/names.ts';
import type { Library } from './library.ts';
import { members, steadyElements } from './names.ts';

const steady = [
  ...words('Button Separator'),
  ...members({
    Avatar: 'Root Image Fallback',
    Meter: 'Root Label Track Indicator Value',
    Progress: 'Root Label Track Indicator Value',
  }),
];

const dialog = 'Root Trigger Portal Backdrop Viewport Popup Title Description Close';
const popup = 'Root Trigger Portal Positioner Popup';

// Every field has a controlled input, even without a name, which a render restores after its form was reset. Popups and
// panels measure while they render, and the items of a list sign in again.
// The items of a Menu or a Select are left out: they compare their children.
const passChildren = [
  ...words('Form Menubar RadioGroup Toggle ToggleGroup'),
  ...members({
    Accordion: 'Root Item Header Trigger Panel',
    AlertDialog: dialog,
    Checkbox: 'Root Indicator',
    Collapsible: 'Root Trigger Panel',
    ContextMenu: popup,
    Dialog: dialog,
    Field: 'Root Label',
    Menu: popup,
    Popover: `${popup} Title Description Close`,
    PreviewCard: popup,
    Radio: 'Root',
    ScrollArea: 'Root Viewport Content',
    Select: 'Root Trigger',
    Switch: 'Root',
    Tabs: 'Root List Tab Panel',
    Toolbar: 'Root Group Button Link',
    Tooltip: `Provider ${popup}`,
  }),
];

export const baseUi: readonly Library[] = [
  {
    modules: ['@base-ui/react', '@base-ui/react/*'],
    versions: '1.0.0 - 1.9',
    ...steadyElements(steady),
    passChildren,
    readsChildren: [{ components: [...steady, ...passChildren], props: ['render'] }],
  },
];
