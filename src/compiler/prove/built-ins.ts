// The parts of JavaScript and React that give the same result for the same input, and do nothing else.
import { words } from '../../rules/names.ts';

export const CONSTANT_GLOBAL = /^(undefined|NaN|Infinity|(Math|Number)\.[A-Z_\d]+|(process|import\.meta)\.env\.\w+)$/;

export const GLOBAL_GIVING_PRIMITIVE =
  /^(Boolean|Number|String|parseInt|parseFloat|isNaN|isFinite|(en|de)codeURI(Component)?|Math\.(?!random)[a-z]\w*|Number\.[a-z]\w*|String\.from\w+|JSON\.stringify|Date\.(parse|UTC)|Array\.isArray|Object\.(hasOwn|is))$/;

export const GLOBAL_GIVING_OBJECT =
  /^(Array(\.from|\.of)?|JSON\.parse|Intl\.[A-Z]\w+|Object\.(entries|freeze|fromEntries|keys|values))$/;

/** These have effects or read the world, but no hook is among them. */
export const IMPURE_GLOBAL = /^((console|Date|Math|Object|performance)\.\w+|structuredClone)$/;

export const PURE_CONSTRUCTOR = /^(Intl\.\w+|Array|Date|Map|Set|URL|URLSearchParams|RegExp|\w*Error)$/;

/** Of strings, numbers, arrays, dates, collections and Intl's formatters. */
export const METHODS_GIVING_PRIMITIVE = words(`charAt charCodeAt codePointAt endsWith every findIndex findLastIndex
  forEach format getDate getDay getFullYear getHours getMinutes getMonth getSeconds getTime has includes indexOf join
  lastIndexOf localeCompare normalize padEnd padStart repeat replace replaceAll some startsWith substr substring test
  toDateString toFixed toISOString toLocaleDateString toLocaleLowerCase toLocaleString toLocaleTimeString
  toLocaleUpperCase toLowerCase toPrecision toString toUpperCase trim trimEnd trimStart`);

export const METHODS_GIVING_ITEM = words('at find findLast get');

export const METHODS_GIVING_ARRAY = words(
  'concat entries filter flat flatMap formatToParts keys map match slice split toReversed toSorted values',
);

export const isPureMethod = (name = ''): boolean =>
  name === 'reduce' ||
  [METHODS_GIVING_PRIMITIVE, METHODS_GIVING_ITEM, METHODS_GIVING_ARRAY].some((set) => set.has(name));

/** Harmless on an array or a collection that the same call has made. */
export const CHANGING_METHODS = words('add delete fill pop push reverse set shift sort splice unshift');

const TAKES_CALLBACK_FIRST = words(
  'every filter find findIndex findLast findLastIndex flatMap forEach map reduce some sort toSorted',
);
const TAKES_CALLBACK_SECOND = words('replace replaceAll Array.from JSON.parse JSON.stringify');

/** Which argument a built-in function or method calls, if any. */
export const callbackIndexOf = (name: string): number | undefined =>
  TAKES_CALLBACK_FIRST.has(name) ? 0 : TAKES_CALLBACK_SECOND.has(name) ? 1 : undefined;

export const PURE_REACT_EXPORTS = words('Children.count Children.only Children.toArray isValidElement');

/** They have no input that the props do not show, provided that what they keep cannot change. */
export const STEADY_HOOKS = words('useCallback useId useMemo useRef useState');

/** React puts these elements' values back in every render. */
export const FIELD_TAG = /^(input|select|textarea)$/;
export const FIELD_PROPS = ['value', 'checked', 'defaultValue', 'defaultChecked'];

/** React makes a text of these elements' children. */
export const TEXT_TAG = /^(option|script|style|textarea|title)$/;
