// Writes one prop to an element, as react-dom does in the browser.
import { BOOLEAN_OR_TEXT, COUNT, NUMBER } from './attribute-names.ts';
import { attributeRule, cachedByProp, isBooleanProperty } from './attribute-rules.ts';
import type { Dialect } from './dialect.ts';
import { HTML } from './namespace.ts';
import { setStyles } from './styles.ts';

/** `previous` is undefined on a fresh element. */
export type AttributeSetter = (element: Element, value: unknown, previous: unknown) => void;

// React skips these, or sets them as properties, which only form controls and media elements have.
const isSkipped = (name: string, dialect: Dialect): boolean =>
  isBooleanProperty(name, dialect) || (dialect.ignoresInnerText && /^(innerText|textContent)$/.test(name));

function createSetter(name: string, tag: string, dialect: Dialect): AttributeSetter {
  if (name === 'style') return (element, value, previous) => setStyles(element, value, previous, dialect);
  const rule = attributeRule(name, tag, dialect);
  if (!rule || isSkipped(name, dialect)) return () => {};

  const { attribute, format } = rule;
  const namespace =
    attribute !== name &&
    (attribute.startsWith('xlink:')
      ? 'http://www.w3.org/1999/xlink'
      : attribute.startsWith('xml:') && 'http://www.w3.org/XML/1998/namespace');

  const passesIntact =
    dialect.passesValuesIntact ||
    (dialect.passesNumbersIntact && [BOOLEAN_OR_TEXT, COUNT, NUMBER].some((names) => names.has(name)));

  const set: AttributeSetter = (element, value, previous) => {
    const formatted = format(value);
    if (formatted === null) {
      if (previous !== undefined) element.removeAttribute(attribute);
      return;
    }
    const text = passesIntact ? (formatted as string) : '' + formatted;
    if (namespace) element.setAttributeNS(namespace, attribute, text);
    else element.setAttribute(attribute, text);
  };

  if (name !== 'className') return set;
  // The property is faster than setAttribute, but read-only on SVG elements.
  return (element, value, previous) => {
    if (typeof value === 'string' && element.namespaceURI === HTML) element.className = value;
    else set(element, value, previous);
  };
}

/** The setter for a JSX prop on a tag. */
export const attributeSetter = /* @__PURE__ */ cachedByProp(createSetter);
