// What a JSX prop means as an attribute. The browser and the server share these rules, which are react-dom's.
import * as names from './attribute-names.ts';
import type { Dialect } from './dialect.ts';
import { remember, separateWords } from '../../rules/names.ts';

export interface AttributeRule {
  attribute: string;
  /** The attribute's value for a prop's value, or null when the attribute is absent. */
  format: (value: unknown) => unknown;
}

type Format = AttributeRule['format'];

const LOOKS_LIKE_HANDLER = /^on./i;
// The Name production of XML, which is what setAttribute accepts.
const VALID_NAME =
  /^(?![-.\d\u0300-\u036f\xb7\u203f\u2040])[-.:\w\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u200c-\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd]+$/;

/** Properties in the browser, but boolean attributes in HTML. */
export const isBooleanProperty = (name: string, dialect: Dialect): boolean =>
  name === 'multiple' ||
  name === 'muted' ||
  (dialect.hasCheckedProperty && (name === 'checked' || name === 'selected'));

// URL parsers skip leading control characters, and tabs and newlines anywhere.
const SCRIPT_URL = RegExp('^[\0- ]*' + [...'javascript:'].join('[\r\n\t]*'), 'i');
const BLOCKED_URL = "javascript:throw new Error('React has blocked a javascript: URL as a security precaution.')";

const asSpelled: Format = (value) =>
  value === undefined || typeof value === 'function' || typeof value === 'symbol' ? null : value;
const asText: Format = (value) => (typeof value === 'boolean' ? null : asSpelled(value));
export const asBoolean: Format = (value) => (asSpelled(value) ? '' : null);
const asBooleanOrText: Format = (value) => (value === true ? '' : asText(value));
const asNumberOrBoolean: Format = (value) => (asSpelled(value) === null || isNaN(value as number) ? null : value);

function asUrl(value: unknown, dialect: Dialect): unknown {
  if (asText(value) === null) return null;
  const url = '' + value;
  return SCRIPT_URL.test(url) ? BLOCKED_URL : dialect.passesValuesIntact ? value : url;
}

/** The only props whose rule depends on the tag. */
const isLinkTarget = (name: string, tag: string): boolean => name === 'href' && tag === 'a';
const isObjectSource = (name: string, tag: string): boolean => name === 'data' && tag === 'object';

function formatOf(name: string, tag: string, dialect: Dialect): Format {
  const asNumber: Format = (value) => asNumberOrBoolean(dialect.takesBooleansForNumbers ? value : asText(value));
  if (names.BOOLEAN.has(name)) return asBoolean;
  if (name === 'inert' ? dialect.knowsInert : name === 'credentialless' && dialect.knowsCredentialless)
    return asBoolean;
  if (names.SPELLS_BOOLEANS.has(name) || /^(aria|data)-/i.test(name)) return asSpelled;
  if (names.BOOLEAN_OR_TEXT.has(name)) return asBooleanOrText;
  if (names.NUMBER.has(name)) return asNumber;
  if (names.COUNT.has(name)) return (value) => ((asNumber(value) as number) >= 1 ? value : null);
  if (!dialect.checksUrls || !(names.URL.has(name) || isObjectSource(name, tag))) return asText;
  const mayBeEmpty = !/^(data|href|src)$/.test(name) || isLinkTarget(name, tag);
  return (value) => (value === '' && !mayBeEmpty ? null : asUrl(value, dialect));
}

function attributeOf(name: string, dialect: Dialect): string {
  if (name === 'className') return 'class';
  if (name === 'htmlFor') return 'for';
  const isHyphenated =
    names.HYPHENATED.has(name) ||
    (name === 'transformOrigin' && dialect.hyphenatesTransformOrigin) ||
    (name === 'maskType' && dialect.hyphenatesMaskType);
  if (isHyphenated) return separateWords(name, '-');
  if (names.PREFIXED.has(name)) return separateWords(name, ':');
  const isLowerCased =
    names.LOWER_CASED.has(name) ||
    (dialect.lowerCasesNames && (names.BOOLEAN.has(name) || names.LOWER_CASED_IN_18.has(name)));
  return isLowerCased ? name.toLowerCase() : name;
}

/** Null for a prop that is never written. */
export const attributeRule = (name: string, tag: string, dialect: Dialect): AttributeRule | null =>
  names.NEVER_WRITTEN.has(name) || LOOKS_LIKE_HANDLER.test(name) || !VALID_NAME.test(name)
    ? null
    : { attribute: attributeOf(name, dialect), format: formatOf(name, tag, dialect) };

const LINK_TARGET = 0;
const OBJECT_SOURCE = 1;

export type ForProp<Made> = (name: string, tag: string, dialect: Dialect) => Made;

/** Remembers what `create` makes for each prop. */
export function cachedByProp<Made>(create: ForProp<Made>): ForProp<Made> {
  const caches = new WeakMap<Dialect, Map<string | number, Made>>();
  return (name, tag, dialect) => {
    let cache = caches.get(dialect);
    if (!cache) caches.set(dialect, (cache = new Map()));
    // The few that depend on the tag are kept under keys that no other prop can have.
    const key = isLinkTarget(name, tag) ? LINK_TARGET : isObjectSource(name, tag) ? OBJECT_SOURCE : name;
    return cache.get(key) ?? remember(cache, key, create(name, tag, dialect));
  };
}
