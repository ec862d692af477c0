// Writes a value as one line of JavaScript. Values come from another realm, so `instanceof` is of no use.
import { types } from 'node:util';
import { Refusal } from './refusal.ts';

const quote = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);

// `NaN`, `Infinity` and `undefined` are variables, which the file may shadow.
function numberLiteral(value: number): string {
  if (Object.is(value, -0)) return '-0';
  return Number.isFinite(value) ? String(value) : `${Math.sign(value) || 0} / 0`;
}

// Written plainly, `__proto__` would set the prototype.
const keyLiteral = (key: string): string => (key === '__proto__' ? `[${quote(key)}]` : quote(key));

function write(value: unknown, path: string, enclosing: Set<object>): string {
  function refuse(what: string): never {
    throw new Refusal('no-literal', path ? `${what} at \`${path}\`` : what);
  }

  if (value === undefined) return 'void 0';
  if (value === null || typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number') return numberLiteral(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object') refuse(`a ${typeof value}`);
  if (types.isProxy(value)) refuse('a proxy');
  if (enclosing.has(value)) refuse('a circular reference');

  const prototype = Object.getPrototypeOf(value);
  const className: string = prototype?.constructor?.name;
  if (types.isRegExp(value) && className === 'RegExp') return String(value);
  const isArray = Array.isArray(value) && className === 'Array';
  const isPlain = !prototype || (className === 'Object' && !Object.getPrototypeOf(prototype));
  if (!isArray && !isPlain) {
    refuse(className && className !== 'Object' ? `an instance of \`${className}\`` : 'an object with a prototype');
  }

  enclosing.add(value);
  const parts: string[] = prototype ? [] : ['__proto__: null'];
  for (const key of Reflect.ownKeys(value)) {
    if (isArray && key === 'length') continue;
    if (typeof key === 'symbol') refuse('a symbol as a key');
    const property = Object.getOwnPropertyDescriptor(value, key)!;
    if (!('value' in property)) refuse(`the accessor \`${key}\``);
    if (!property.enumerable || (isArray && !/^(0|[1-9]\d*)$/.test(key))) refuse(`the extra property \`${key}\``);
    const literal = write(property.value, isArray ? `${path}[${key}]` : `${path}.${key}`, enclosing);
    if (isArray) parts[Number(key)] = literal;
    else parts.push(`${keyLiteral(key)}: ${literal}`);
  }
  enclosing.delete(value);

  if (!isArray) return `{${parts.join(', ')}}`;
  // A hole at the end needs a comma of its own.
  parts.length = value.length;
  return `[${parts.join(', ')}${parts.length && !parts.at(-1) ? ',' : ''}]`;
}

/** In parentheses, so that it is never read as a block or a directive, or split by an operator beside it. */
export const literalOf = (value: unknown): string => `(${write(value, '', new Set())})`;
