// Writes one prop to an element, as react-dom does in the browser.
import { attributeRule, cachedByProp, dialect, isBooleanProperty } from './attribute-rules.ts';
import { HTML } from './namespace.ts';
import { setStyles } from './styles.ts';

/** `previous` is undefined on a fresh element. */
export type AttributeSetter = (element: Element, value: unknown, previous: unknown) => void;

// React skips these, or sets them as properties, which only form controls and media elements have.
const isSkipped = (name: string): boolean =>
  isBooleanProperty(name) || (!dialect.legacy && /^(innerText|textContent)$/.test(name));

function createSetter(name: string, tag: string): AttributeSetter {
  if (name === 'style') return setStyles;
  const rule = attributeRule(name, tag);
  if (!rule || isSkipped(name)) return () => {};

  const { attribute, format } = rule;
  const namespace =
    attribute !== name &&
    (attribute.startsWith('xlink:')
      ? 'http://www.w3.org/1999/xlink'
      : attribute.startsWith('xml:') && 'http://www.w3.org/XML/1998/namespace');

  const set: AttributeSetter = (element, value, previous) => {
    const formatted = format(value);
    if (formatted === null) {
      if (previous !== undefined) element.removeAttribute(attribute);
      return;
    }
    // React 19 leaves the conversion to the browser, so that Trusted Types arrive intact.
    const text = dialect.legacy ? '' + formatted : (formatted as string);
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
