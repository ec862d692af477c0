// The `style` prop, by react-dom's rules.
import type { Dialect } from './dialect.ts';
import { words } from '../../rules/names.ts';
import { isBlank } from './text.ts';

export type Styles = Record<string, unknown>;

/** A number for any other style is in pixels. */
const UNITLESS = words(`animationIterationCount aspectRatio borderImageOutset borderImageSlice borderImageWidth
boxFlex boxFlexGroup boxOrdinalGroup columnCount columns
flex flexGrow flexNegative flexOrder flexPositive flexShrink fontWeight
gridArea gridColumn gridColumnEnd gridColumnSpan gridColumnStart gridRow gridRowEnd gridRowSpan gridRowStart
lineClamp lineHeight opacity order orphans tabSize widows zIndex zoom
fillOpacity floodOpacity stopOpacity strokeDasharray strokeDashoffset strokeMiterlimit strokeOpacity strokeWidth`);

/** `WebKit` is React's spelling. */
const UNITLESS_AFTER_18 = words(`scale
MozAnimationIterationCount MozBoxFlex MozBoxFlexGroup MozLineClamp
msAnimationIterationCount msFlex msFlexGrow msFlexNegative msFlexOrder msFlexPositive msFlexShrink
msGridColumn msGridColumnSpan msGridRow msGridRowSpan msZoom
WebkitAnimationIterationCount WebkitBoxFlex WebKitBoxFlexGroup WebkitBoxOrdinalGroup WebkitColumnCount WebkitColumns
WebkitFlex WebkitFlexGrow WebkitFlexPositive WebkitFlexShrink WebkitLineClamp`);

const withoutVendor = (name: string): string =>
  name.replace(/^(?:Webkit|Moz|ms|O)([A-Z])/, (_match, initial: string) => initial.toLowerCase());

const isUnitless = (name: string, dialect: Dialect): boolean =>
  UNITLESS.has(name) ||
  (dialect.hasOldUnitlessStyles ? UNITLESS.has(withoutVendor(name)) : UNITLESS_AFTER_18.has(name));

export const isCustomProperty = (name: string): boolean => name.startsWith('--');

/** The CSS text of a value that is not blank. */
export const styleText = (name: string, value: unknown, dialect: Dialect): string =>
  typeof value === 'number' && value !== 0 && !isCustomProperty(name) && !isUnitless(name, dialect)
    ? value + 'px'
    : ('' + value).trim();

export function assertStyles(value: unknown): asserts value is Styles | null | undefined {
  if (value != null && typeof value !== 'object') {
    throw Error('The `style` prop expects a mapping from style properties to values, not a string.');
  }
}

function setStyle(element: Element, name: string, value: unknown, dialect: Dialect): void {
  const { style } = element as HTMLElement;
  const text = isBlank(value) ? '' : styleText(name, value, dialect);
  // A lone space is a meaningful value of a custom property.
  if (isCustomProperty(name))
    style.setProperty(name, dialect.trimsCustomProperties || isBlank(value) ? text : (value as string));
  else (style as unknown as Styles)[name] = text;
}

export function setStyles(element: Element, styles: unknown, previous: unknown, dialect: Dialect): void {
  assertStyles(styles);
  const before = previous as typeof styles;
  for (const name in before) {
    if (Object.hasOwn(before, name) && !(styles && Object.hasOwn(styles, name))) setStyle(element, name, null, dialect);
  }
  for (const name in styles) {
    if (Object.hasOwn(styles, name) && !(before && before[name] === styles[name]))
      setStyle(element, name, styles[name], dialect);
  }
}
