// The `style` prop, by react-dom's rules.
import { dialect } from './attribute-rules.ts';

export type Styles = Record<string, unknown>;

const UNITLESS =
  /^(animationIterationCount|aspectRatio|borderImage(Outset|Slice|Width)|box(Flex(Group)?|OrdinalGroup)|column(Count|s)|flex(Grow|Positive|Shrink|Negative|Order)?|grid(Area|(Row|Column)(End|Span|Start)?)|fontWeight|line(Clamp|Height)|opacity|order|orphans|tabSize|widows|zIndex|zoom|(fill|flood|stop|stroke)Opacity|stroke(Dash(array|offset)|Miterlimit|Width))$/;
const VENDOR_PREFIX = /^(Webkit|Moz|ms|O)([A-Z])/;
// React 18 lets any vendor prefix precede a unitless property, and React 19 only these.
const VENDOR_PREFIX_SINCE_19 =
  /^(Webkit(?=An|BoxO|BoxFlex$|Col|Flex(?![NO])|LineC)|Moz(?=An|BoxF|LineC)|ms(?=An|Flex|Grid(?!A|.*(?:End|Start))|Zo))([A-Z])/;

const unitless = new Map<string, boolean>();

function isUnitless(name: string): boolean {
  let known = unitless.get(name);
  if (known === undefined) {
    const prefix = dialect.legacy ? VENDOR_PREFIX : VENDOR_PREFIX_SINCE_19;
    known =
      UNITLESS.test(name.replace(prefix, (_match, _prefix, initial: string) => initial.toLowerCase())) ||
      (!dialect.legacy && /^(scale|WebKitBoxFlexGroup)$/.test(name));
    unitless.set(name, known);
  }
  return known;
}

export const isCustomProperty = (name: string): boolean => name.startsWith('--');

export const isBlank = (value: unknown): boolean => value == null || typeof value === 'boolean' || value === '';

/** The CSS text of a value that is not blank. */
export const styleText = (name: string, value: unknown): string =>
  typeof value === 'number' && value !== 0 && !isCustomProperty(name) && !isUnitless(name)
    ? value + 'px'
    : ('' + value).trim();

export function assertStyles(value: unknown): asserts value is Styles | null | undefined {
  if (value != null && typeof value !== 'object') {
    throw Error('The `style` prop expects a mapping from style properties to values, not a string.');
  }
}

function setStyle(element: Element, name: string, value?: unknown): void {
  const { style } = element as HTMLElement;
  const text = isBlank(value) ? '' : styleText(name, value);
  // A lone space is a meaningful value of a custom property, and React 19 keeps it.
  if (isCustomProperty(name)) style.setProperty(name, dialect.legacy || isBlank(value) ? text : (value as string));
  else (style as unknown as Styles)[name] = text;
}

export function setStyles(element: Element, styles: unknown, previous: unknown): void {
  assertStyles(styles);
  const before = previous as typeof styles;
  for (const name in before) {
    if (Object.hasOwn(before, name) && !(styles && Object.hasOwn(styles, name))) setStyle(element, name);
  }
  for (const name in styles) {
    if (Object.hasOwn(styles, name) && !(before && before[name] === styles[name]))
      setStyle(element, name, styles[name]);
  }
}
