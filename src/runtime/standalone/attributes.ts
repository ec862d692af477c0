// What blocks leave to React, or React lacks: properties, custom elements, and a style given as text.
import { attributeSetter, type AttributeSetter } from '../dom/attributes.ts';
import { dialectOf } from '../dom/dialect.ts';
import { attempt } from './changes.ts';

/** JSX means what it does in the newest React. */
export const dialect = dialectOf('19.3');

export const isProperty = (name: string): boolean => /^(checked|indeterminate|multiple|muted|selected)$/.test(name);

const setStyleObject = attributeSetter('style', '', dialect);

const setStyle: AttributeSetter = (element, value, previous) => {
  if (typeof value === 'string') return element.setAttribute('style', value);
  if (typeof previous === 'string') element.removeAttribute('style');
  attempt(() => setStyleObject(element, value, typeof previous === 'string' ? undefined : previous));
};

export const isCustomTag = (tag: string): boolean => tag.includes('-');

/** As in React, a custom element gets a value through its own property, if it has one, and else as it is spelled. */
function setCustom(element: Element, name: string, value: unknown): void {
  const isAbsent = value == null || typeof value === 'function' || (value === false && !/^(aria|data)-/.test(name));
  if (name in element) Object.assign(element, { [name]: value });
  else if (isAbsent) element.removeAttribute(name);
  else element.setAttribute(name, value === true ? '' : `${value}`);
}

export function setterFor(name: string, tag: string): AttributeSetter {
  if (name === 'style') return setStyle;
  // What every element has, such as `innerHTML`, keeps its usual guards, and no text becomes a handler.
  if (isCustomTag(tag) && !(name in HTMLElement.prototype) && !/^on/i.test(name))
    return (element, value) => setCustom(element, name, value);
  if (isProperty(name)) return (element, value) => void Object.assign(element, { [name]: !!value });
  return attributeSetter(name, tag, dialect);
}
