// Radix Primitives: a package for each primitive, and `radix-ui`, which exports each of those as a namespace.
// NavigationMenu and Toast are left out, as they read their content in effects. So is Slider, whose value is an array.
import { separateWords, words } from '../../../rules/names.ts';
import { DOM_EVENTS, type Library } from './library.ts';

/** Parts go by their short names. */
interface Primitive {
  /** Of its own package. */
  versions: string;
  steady?: string;
  /** Parts that can change in any render, and only place their children. */
  unsteady?: string;
  /** Steady parts that are not while anything matches `shownAs`, which by default is an open menu or popover. */
  steadyWhileClosed?: string;
  shownAs?: `[${string}]`;
  /** Parts that merge their props into their children even without `asChild`. */
  slots?: string;
  /** The handlers that its root calls through a ref. */
  change?: string;
  /** Parts that keep a hidden input in step while they are in a form. */
  fields?: string;
}

// The content of an open menu or popover may be in a shadow root, but its guards are always in the document's body.
// A guard can be missing if the app has two copies of the package that counts them.
const OPEN_POPUP = '[data-radix-focus-guard],[data-radix-menu-content]';

// An item reads its text whenever its children are new, and a trigger hands its element to the popup in every render.
const menu = {
  steady: 'Root Portal',
  steadyWhileClosed: `Trigger Content Group Label Item CheckboxItem RadioGroup RadioItem ItemIndicator Separator Arrow
    Sub SubTrigger SubContent`,
  slots: 'Portal',
  change: 'onOpenChange',
};
const dialog = 'Root Trigger Portal Overlay Content Title Description';

const primitives: Record<string, Primitive> = {
  AccessibleIcon: { versions: '1.0.3 - 1.2', steady: 'Root', slots: 'Root' },
  // Its root puts the items in order in every render, and Content is a Collapsible's.
  Accordion: { versions: '1.1.2 - 1.3', steady: 'Header Trigger', unsteady: 'Root Item Content' },
  AlertDialog: { versions: '1.0.5 - 1.2', steady: `${dialog} Action Cancel`, slots: 'Portal', change: 'onOpenChange' },
  AspectRatio: { versions: '1.0.3 - 1.2', steady: 'Root' },
  Avatar: { versions: '1.0.4 - 1.3', steady: 'Root Image Fallback' },
  Checkbox: { versions: '1.0.4 - 1.4', steady: 'Root Indicator', change: 'onCheckedChange', fields: 'Root' },
  // Content keeps its measured size in a ref, and writes it into its style in the next render.
  Collapsible: { versions: '1.0.3 - 1.2', steady: 'Root Trigger', unsteady: 'Content', change: 'onOpenChange' },
  ContextMenu: { versions: '2.1.5 - 2.5', ...menu },
  Dialog: { versions: '1.0.5 - 1.3', steady: `${dialog} Close`, slots: 'Portal', change: 'onOpenChange' },
  DropdownMenu: { versions: '2.0.6 - 2.3', ...menu },
  // After every render, an open Content takes what it holds out of the tab order.
  HoverCard: { versions: '1.0.7 - 1.3', steady: 'Arrow', unsteady: 'Root Trigger Portal Content', slots: 'Portal' },
  Label: { versions: '2.0.2 - 2.1', steady: 'Root' },
  Menubar: { versions: '1.0.4 - 1.3', ...menu, steady: `${menu.steady} Menu`, change: 'onValueChange' },
  Popover: {
    versions: '1.0.7 - 1.5',
    steady: 'Root Portal Content Close Arrow Title Description',
    steadyWhileClosed: 'Anchor Trigger',
    slots: 'Portal',
    change: 'onOpenChange',
  },
  Portal: { versions: '1.0.4 - 1.3', steady: 'Root' },
  Progress: { versions: '1.0.3 - 1.2', steady: 'Root Indicator' },
  RadioGroup: { versions: '1.1.3 - 1.5', steady: 'Root Item Indicator', change: 'onValueChange', fields: 'Item' },
  // A render hands the scrollbars their elements again, and they measure.
  ScrollArea: { versions: '1.0.5 - 1.4', unsteady: 'Root Viewport' },
  // An open Content is placed in every render. In a form, ItemText copies its text to a hidden option even while closed.
  // A form in a shadow root or a frame is not seen, so there that option keeps its old label until the select is opened.
  Select: {
    versions: '1.2.2 - 2.5',
    steady: 'Root Trigger Portal Value Icon',
    steadyWhileClosed: `Content Viewport Group Label Item ItemText ItemIndicator Separator Arrow ScrollUpButton
      ScrollDownButton`,
    shownAs: '[data-radix-focus-guard],[data-radix-select-viewport],select[aria-hidden]',
    slots: 'Portal',
    change: 'onOpenChange onValueChange',
  },
  Separator: { versions: '1.0.3 - 1.2', steady: 'Root' },
  Slot: { versions: '1.0.2 - 1.5', steady: 'Root', slots: 'Root' },
  Switch: { versions: '1.0.3 - 1.4', steady: 'Root Thumb', change: 'onCheckedChange', fields: 'Root' },
  // Content drops the style that suppresses its first animation in the first render after a frame.
  Tabs: { versions: '1.0.4 - 1.2', steady: 'Root List Trigger', unsteady: 'Content', change: 'onValueChange' },
  Toggle: { versions: '1.0.3 - 1.2', steady: 'Root', change: 'onPressedChange' },
  ToggleGroup: { versions: '1.0.4 - 1.2', steady: 'Root Item', change: 'onValueChange' },
  Toolbar: { versions: '1.0.4 - 1.2', steady: 'Root Button Link Separator ToggleGroup ToggleItem' },
  Tooltip: {
    versions: '1.0.7 - 1.5',
    steady: 'Provider Root Trigger Portal Content Arrow',
    slots: 'Portal',
    change: 'onOpenChange',
  },
  VisuallyHidden: { versions: '1.0.3 - 1.2', steady: 'Root' },
};

/** `prefix` is what stands before an export's name in the module. */
function factsOf(name: string, primitive: Primitive, prefix: string): Omit<Library, 'modules' | 'versions'> {
  // Each part is exported twice: as `Trigger` and `DialogTrigger`, or as `Root` and `Dialog`.
  const bothNames = (part: string): string[] => [prefix + part, prefix + (part === 'Root' ? name : name + part)];
  const exportsOf = (parts: string | undefined): string[] => (parts ? [...words(parts)].flatMap(bothNames) : []);

  const steady = [...exportsOf(primitive.steady), ...exportsOf(primitive.steadyWhileClosed)];
  const passChildren = exportsOf(primitive.unsteady);
  const ifSteady = (part: string): string[] => bothNames(part).filter((each) => steady.includes(each));
  return {
    steady,
    passChildren,
    // Older versions note in a ref whether a click was stopped, and click the hidden input when a render finds that changed.
    unsteadyWith: [{ components: exportsOf(primitive.fields), props: ['onClick', 'asChild'] }],
    unlessShown: [{ components: exportsOf(primitive.steadyWhileClosed), selector: primitive.shownAs ?? OPEN_POPUP }],
    handlers: [
      { components: steady, props: [DOM_EVENTS] },
      { components: ifSteady('CheckboxItem'), props: ['onCheckedChange'] },
    ],
    newestHandlers: [
      ...(primitive.change ? [{ components: bothNames('Root'), props: [...words(primitive.change)] }] : []),
      { components: ifSteady('RadioGroup'), props: ['onValueChange'] },
    ],
    slots: [
      { components: exportsOf(primitive.slots) },
      { components: [...steady, ...passChildren], props: ['asChild'] },
    ],
  };
}

export const radix: readonly Library[] = Object.entries(primitives).flatMap(([name, primitive]) => [
  {
    modules: [`@radix-ui/react${separateWords(name, '-')}`],
    versions: primitive.versions,
    ...factsOf(name, primitive, ''),
  },
  { modules: ['radix-ui'], versions: '1.1.2 - 1.10', ...factsOf(name, primitive, `${name}.`) },
]);
