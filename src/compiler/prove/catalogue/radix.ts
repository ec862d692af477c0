// Radix Primitives: a package for each primitive, and `radix-ui`, which exports each of those as a namespace.
import { DOM_EVENTS, type Library } from './library.ts';
import { words } from './names.ts';

interface Primitive {
  /** The newest major version of its own package that was read. */
  major: number;
  /** Steady parts besides `Root`, by their short names. */
  parts?: string;
  /** Parts that can change when rendered again with equal props. */
  unsteady?: string;
  /** Content is steady unless this is on the page. */
  openContent?: `[${string}]`;
  /** Steady parts that show a change one render late. */
  lagging?: string;
  /** Parts that are on the page only while open, and never look at their children. */
  popups?: string;
}

const menu = `Trigger Portal Content Group Label Item CheckboxItem RadioGroup RadioItem ItemIndicator Separator Arrow
  Sub SubTrigger SubContent`;
const dialog = 'Trigger Portal Overlay Content Title Description';

const primitives: Record<string, Primitive> = {
  AccessibleIcon: { major: 1 },
  // Content is a Collapsible's.
  Accordion: { major: 1, parts: 'Item Header Trigger', unsteady: 'Content' },
  AlertDialog: { major: 1, parts: `${dialog} Action Cancel`, popups: 'Content' },
  AspectRatio: { major: 1 },
  Avatar: { major: 1, parts: 'Image Fallback' },
  Checkbox: { major: 1, parts: 'Indicator' },
  // Content keeps its measured size in a ref, and writes it into its style in the next render.
  Collapsible: { major: 1, parts: 'Trigger', unsteady: 'Content' },
  ContextMenu: { major: 2, parts: menu, popups: 'Content' },
  Dialog: { major: 1, parts: `${dialog} Close`, popups: 'Content' },
  DropdownMenu: { major: 2, parts: menu, popups: 'Content' },
  // After every render, an open Content takes what it holds out of the tab order.
  HoverCard: { major: 1, parts: 'Trigger Portal Content Arrow', openContent: '[data-radix-popper-content-wrapper]' },
  Label: { major: 2 },
  Menubar: { major: 1, parts: `Menu ${menu}`, popups: 'Content' },
  NavigationMenu: { major: 1, parts: 'Sub List Item Trigger Link Indicator Content Viewport' },
  Popover: { major: 1, parts: 'Anchor Trigger Portal Content Close Arrow Title Description', popups: 'Content' },
  Portal: { major: 1 },
  Progress: { major: 1, parts: 'Indicator' },
  RadioGroup: { major: 1, parts: 'Item Indicator' },
  ScrollArea: { major: 1, parts: 'Viewport Scrollbar Thumb Corner' },
  // An open Content is positioned anew in every render. ItemText reads its text from the DOM, one render late.
  Select: {
    major: 2,
    parts: `Trigger Value Icon Portal Viewport Group Label Item ItemText ItemIndicator ScrollUpButton ScrollDownButton
      Separator Arrow Content`,
    openContent: '[data-radix-select-viewport]',
    lagging: 'ItemText',
  },
  Separator: { major: 1 },
  Slider: { major: 1, parts: 'Track Range Thumb' },
  Slot: { major: 1 },
  Switch: { major: 1, parts: 'Thumb' },
  // Content drops the style that suppresses its first animation in the first render after a frame.
  Tabs: { major: 1, parts: 'List Trigger', unsteady: 'Content' },
  Toast: { major: 1, parts: 'Provider Viewport Title Description Action Close' },
  Toggle: { major: 1 },
  ToggleGroup: { major: 1, parts: 'Item' },
  Toolbar: { major: 1, parts: 'Button Link Separator ToggleGroup ToggleItem' },
  Tooltip: { major: 1, parts: 'Provider Trigger Portal Content Arrow' },
  VisuallyHidden: { major: 1 },
};

/** Each part is exported twice, as `Trigger` and as `DialogTrigger`. */
const bothNames = (primitive: string, parts?: string) => words(parts).flatMap((part) => [part, primitive + part]);

const packages = Object.entries(primitives).map(([name, { major, parts, unsteady, openContent, lagging, popups }]) => ({
  name,
  module: `@radix-ui/react${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
  versions: `>=1.0.0 <${major + 1}`,
  steady: ['Root', name, ...bothNames(name, parts), ...(name === 'Slot' ? ['Slottable'] : [])],
  unlessShown: openContent ? [{ components: bothNames(name, 'Content'), selector: openContent }] : [],
  lagging: bothNames(name, lagging),
  passChildren: bothNames(name, unsteady),
  popupContent: bothNames(name, popups),
}));

const inNamespaces = (list: 'steady' | 'lagging' | 'passChildren' | 'popupContent') =>
  packages.flatMap((one) => one[list].map((part) => `${one.name}.${part}`));

const isSlot = (name: string): boolean => name.startsWith('Slot');

function propsOf(steady: string[], passChildren: string[], always: string[]): Partial<Library> {
  const slots = [{ components: [...steady, ...passChildren], props: ['asChild'] }, { components: always }];
  return {
    handlers: [{ components: steady, props: [DOM_EVENTS] }],
    newestHandlers: [
      { components: steady, props: words('onCheckedChange onOpenChange onPressedChange onValueChange') },
    ],
    readsChildren: slots,
    slots: slots.map((slot) => ({ ...slot, into: 'children' })),
  };
}

export const radix: readonly Library[] = [
  {
    modules: ['radix-ui'],
    versions: '>=1.1.0 <2',
    steady: inNamespaces('steady'),
    unlessShown: packages.flatMap(({ name, unlessShown }) =>
      unlessShown.map(({ components, selector }) => ({
        components: components.map((part) => `${name}.${part}`),
        selector,
      })),
    ),
    lagging: inNamespaces('lagging'),
    passChildren: inNamespaces('passChildren'),
    popupContent: inNamespaces('popupContent'),
    ...propsOf(inNamespaces('steady'), inNamespaces('passChildren'), inNamespaces('steady').filter(isSlot)),
  },
  ...packages.map(({ name, module, ...facts }) => ({
    modules: [module],
    ...facts,
    ...propsOf(facts.steady, facts.passChildren, isSlot(name) ? facts.steady : []),
  })),
  { modules: ['@radix-ui/react-icons'], versions: '>=1.0.0 <2', steady: [/^\w+Icon$/] },
];
