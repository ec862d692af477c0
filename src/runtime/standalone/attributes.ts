// Attributes as a block of React's writes them, and besides a style given as text, and those that are properties.
import { attributeSetter, type AttributeSetter } from '../dom/attributes.ts';
import { dialectOf } from '../dom/dialect.ts';

/** JSX means what it does in the newest React. */
export const dialect = dialectOf('19.3');

export const isProperty = (name: string): boolean => /^(checked|indeterminate|multiple|muted|selected)$/.test(name);

const setStyleObject = attributeSetter('style', '', dialect);

const setStyle: AttributeSetter = (element, value, previous) => {
  if (typeof value === 'string') return element.setAttribute('style', value);
  if (typeof previous === 'string') element.removeAttribute('style');
  setStyleObject(element, value, typeof previous === 'string' ? undefined : previous);
};

export function setterFor(name: string, tag: string): AttributeSetter {
  if (name === 'style') return setStyle;
  if (isProperty(name)) return (element, value) => void Object.assign(element, { [name]: !!value });
  return attributeSetter(name, tag, dialect);
}
