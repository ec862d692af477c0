// The globals that a macro runs with. Whatever differs between machines or moments refuses to work.
// This keeps results the same everywhere; it is no defence against hostile code.
import { createContext, runInContext, type Context } from 'node:vm';

const WEB_GLOBALS = [
  'atob',
  'btoa',
  'structuredClone',
  'TextDecoder',
  'TextEncoder',
  'URL',
  'URLSearchParams',
] as const;

export const AVAILABLE_GLOBALS = new Set([
  ...WEB_GLOBALS,
  ...`undefined NaN Infinity isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent encodeURI
    encodeURIComponent escape unescape console Object Array Boolean Number BigInt String Symbol RegExp Date Math JSON
    Intl Reflect Proxy Map Set WeakMap WeakSet Error AggregateError EvalError RangeError ReferenceError SyntaxError
    TypeError URIError ArrayBuffer DataView Int8Array Int16Array Int32Array Uint8Array Uint8ClampedArray Uint16Array
    Uint32Array Float32Array Float64Array BigInt64Array BigUint64Array`.split(/\s+/),
]);

const LOCAL_TIME_METHOD = /^([gs]et(?!UTC|Time$)|to(Date|Time)?String$)/;
// An ISO date with no time is in UTC. Any other text must name its zone.
const ZONED_DATE = /^\d{4}(-\d\d){0,2}$|\d:\d\d.*(Z|[+-]\d\d:?\d\d)$|\b(GMT|UTC)\b/;

/** Says what is wrong with a call's arguments, if anything. */
type Check = (args: any[], isConstruction: boolean) => string | false;

const needsLocale =
  (name: string, position = 0): Check =>
  (args) =>
    [args[position] ?? []].flat().length === 0 && `\`${name}()\` without a locale`;

const needsLocaleAndZone =
  (name: string): Check =>
  (args) =>
    needsLocale(name)(args, false) || (!args[1]?.timeZone && `\`${name}()\` without a time zone`);

const checkDateText = (name: string, text: unknown): string | false =>
  typeof text === 'string' && !ZONED_DATE.test(text) && `\`${name}(${JSON.stringify(text)})\` without a time zone`;

const checkDate: Check = (args, isConstruction) => {
  if (!isConstruction) return '`Date()`';
  if (args.length === 0) return '`new Date()`';
  return args.length > 1 ? '`new Date(year, month)` in the local time zone' : checkDateText('new Date', args[0]);
};

/** `refuse` gets a phrase that names the impure call, and must throw. */
export function createRealm(refuse: (culprit: string) => never): Context {
  const webGlobals = Object.fromEntries(WEB_GLOBALS.map((name) => [name, globalThis[name]]));
  const context = createContext(webGlobals, { codeGeneration: { strings: false, wasm: false } });
  const realm = runInContext('globalThis', context);

  function guarded(original: () => unknown, check: Check): unknown {
    function checked(args: unknown[], isConstruction: boolean): unknown[] {
      const culprit = check(args, isConstruction);
      return culprit ? refuse(culprit) : args;
    }
    return new Proxy(original, {
      apply: (target, self, args) => Reflect.apply(target, self, checked(args, false)),
      construct: (target, args, newTarget) => Reflect.construct(target, checked(args, true), newTarget),
    });
  }

  function guard(owner: Record<string, any>, name: string, check: Check): void {
    owner[name] = guarded(owner[name], check);
  }

  guard(realm.Math, 'random', () => '`Math.random()`');
  guard(realm.Date, 'now', () => '`Date.now()`');
  guard(realm.Date, 'parse', ([text]) => checkDateText('Date.parse', text));
  for (const name of Object.getOwnPropertyNames(realm.Date.prototype)) {
    if (LOCAL_TIME_METHOD.test(name)) guard(realm.Date.prototype, name, () => `\`${name}()\` in the local time zone`);
    if (name.startsWith('toLocale')) guard(realm.Date.prototype, name, needsLocaleAndZone(name));
  }
  guard(realm, 'Date', checkDate);
  realm.Date.prototype.constructor = realm.Date;

  guard(realm.String.prototype, 'localeCompare', needsLocale('localeCompare', 1));
  for (const name of ['toLocaleLowerCase', 'toLocaleUpperCase']) guard(realm.String.prototype, name, needsLocale(name));
  for (const type of [realm.Number, realm.BigInt])
    guard(type.prototype, 'toLocaleString', needsLocale('toLocaleString'));

  // Given no date, a date format shows the present.
  const dateFormat = realm.Intl.DateTimeFormat.prototype;
  const needsDate: Check = ([date]) => date === undefined && '`Intl.DateTimeFormat` without a date';
  const boundFormat = Object.getOwnPropertyDescriptor(dateFormat, 'format')!.get!;
  Object.defineProperty(dateFormat, 'format', {
    get() {
      return guarded(boundFormat.call(this), needsDate);
    },
  });
  guard(dateFormat, 'formatToParts', needsDate);
  for (const name of Object.getOwnPropertyNames(realm.Intl).filter((member) => /^[A-Z]/.test(member))) {
    guard(realm.Intl, name, (name === 'DateTimeFormat' ? needsLocaleAndZone : needsLocale)(`Intl.${name}`));
  }

  delete realm.Array.fromAsync;
  return context;
}
