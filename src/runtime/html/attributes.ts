// Writes one prop as HTML, byte for byte as react-dom/server does.
import { asBoolean, attributeRule, cachedByProp, isBooleanProperty } from '../dom/attribute-rules.ts';
import type { Dialect } from '../dom/dialect.ts';
import { cachedByName, separateWords } from '../../rules/names.ts';
import { assertStyles, isCustomProperty, styleText } from '../dom/styles.ts';
import { isBlank } from '../dom/text.ts';
import { escapeHtml } from './escape.ts';

/** Gives ` name="value"`, or nothing when the attribute is absent. */
type AttributeWriter = (value: unknown) => string;

const cssName = /* @__PURE__ */ cachedByName((name) =>
  escapeHtml(isCustomProperty(name) ? name : separateWords(name, '-').replace(/^ms-/, '-ms-')),
);

function writeStyles(styles: unknown, dialect: Dialect): string {
  assertStyles(styles);
  let css = '';
  for (const name in styles) {
    if (!Object.hasOwn(styles, name)) continue;
    const value = styles[name];
    if (!isBlank(value)) css += (css && ';') + cssName(name) + ':' + escapeHtml(styleText(name, value, dialect));
  }
  return css && ' style="' + css + '"';
}

function createWriter(name: string, tag: string, dialect: Dialect): AttributeWriter {
  if (name === 'style') return (styles) => writeStyles(styles, dialect);
  // An object is asked for its URL once, so what is written is what was checked.
  const rule = attributeRule(name, tag, { ...dialect, passesValuesIntact: false });
  if (!rule) return () => '';
  const format = isBooleanProperty(name, dialect) ? asBoolean : rule.format;
  const opening = ' ' + rule.attribute + '="';
  return (value) => {
    const formatted = format(value);
    return formatted === null ? '' : opening + escapeHtml('' + formatted) + '"';
  };
}

/** The writer for a JSX prop on a tag. */
export const attributeWriter = /* @__PURE__ */ cachedByProp(createWriter);
