// The parts of JavaScript and React that give the same result for the same input, and do nothing else.

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

export const PURE_GLOBALS = words(`undefined NaN Infinity Boolean Number String parseInt parseFloat isNaN isFinite
  encodeURI encodeURIComponent decodeURI decodeURIComponent`);

export const PURE_GLOBAL_MEMBER =
  /^(Math\.(?!random)\w+|Number\.\w+|String\.from\w+|JSON\.(parse|stringify)|Intl\.\w+|Date\.(parse|UTC)|Array\.(from|isArray|of)|Object\.(entries|freeze|fromEntries|hasOwn|is|keys|values)|process\.env\.\w+)$/;

export const PURE_CONSTRUCTOR = /^(Intl\.\w+|Array|Date|Map|Set|URL|URLSearchParams|\w*Error)$/;

/** Of strings, numbers, arrays, dates, collections and Intl's formatters. */
export const PURE_METHODS = words(`at charAt charCodeAt codePointAt concat endsWith entries every filter find findIndex
  findLast flat flatMap forEach format formatToParts get getDate getDay getFullYear getHours getMinutes getMonth
  getSeconds getTime has includes indexOf join keys lastIndexOf localeCompare map match normalize padEnd padStart reduce
  repeat replace replaceAll slice some split startsWith substr substring test toDateString toFixed toISOString
  toLocaleDateString toLocaleLowerCase toLocaleString toLocaleTimeString toLocaleUpperCase toLowerCase toPrecision
  toReversed toSorted toString toUpperCase trim trimEnd trimStart values`);

/** Harmless on an array that the same call has made. */
export const ARRAY_CHANGING_METHODS = words('fill pop push reverse shift sort splice unshift');

/** Without an argument, these read the clock. */
export const NEEDS_AN_ARGUMENT = /^(Date|format|formatToParts)$/;

export const PURE_REACT_EXPORT =
  /^(Children\.\w+|Fragment|cloneElement|forwardRef|isValidElement|memo|useCallback|useId|useMemo|useRef|useState)$/;

/** React puts these elements' values back in every render. */
export const FIELD_TAG = /^(input|select|textarea)$/;

/** Objects that sharing compares by what they hold. */
export const STYLE_PROP = /^(style|sx)$/;
