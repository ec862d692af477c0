// What the React layer leaves to React: form state, which lives in properties, and a style given as text.
import { attributeSetter, type AttributeSetter } from '../dom/attributes.ts';
import { dialectOf } from '../dom/dialect.ts';

/** JSX means what it does in the newest React. */
export const dialect = dialectOf('19.3');

export function isProperty(name: string, tag: string): boolean {
  if (name === 'value') return /^(input|select|textarea)$/.test(tag);
  return /^(checked|indeterminate|multiple|muted|selected)$/.test(name);
}

/** A select's value must wait for its options. */
const pendingSelects: [HTMLSelectElement, string][] = [];

export function flushSelects(): void {
  if (pendingSelects.length) for (const [select, value] of pendingSelects.splice(0)) select.value = value;
}

export function setterFor(name: string, tag: string): AttributeSetter {
  const setAttribute = attributeSetter(name, tag, dialect);
  if (name === 'style') {
    return (element, value, previous) => {
      if (typeof value === 'string') return element.setAttribute('style', value);
      if (typeof previous === 'string') element.removeAttribute('style');
      setAttribute(element, value, typeof previous === 'string' ? undefined : previous);
    };
  }
  if (!isProperty(name, tag)) return setAttribute;
  if (tag === 'select' && name === 'value') {
    return (element, value) => void pendingSelects.push([element as HTMLSelectElement, `${value ?? ''}`]);
  }
  return (element, value) => void Object.assign(element, { [name]: name === 'value' ? (value ?? '') : !!value });
}
