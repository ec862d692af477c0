// Writes one prop as HTML, byte for byte as react-dom/server does.
import { asBoolean, attributeRule, cachedByProp, isBooleanProperty, separateWords } from '../dom/attribute-rules.ts';
import { assertStyles, isBlank, isCustomProperty, styleText } from '../dom/styles.ts';
import { escapeHtml } from './escape.ts';

/** Gives ` name="value"`, or nothing when the attribute is absent. */
type AttributeWriter = (value: unknown) => string;

const cssNames = new Map<string, string>();

function cssName(name: string): string {
  // Custom properties are often made from data, so caching them would grow without end.
  if (isCustomProperty(name)) return escapeHtml(name);
  let css = cssNames.get(name);
  if (css === undefined) cssNames.set(name, (css = escapeHtml(separateWords(name, '-').replace(/^ms-/, '-ms-'))));
  return css;
}

function writeStyles(styles: unknown): string {
  assertStyles(styles);
  let css = '';
  for (const name in styles) {
    if (!Object.hasOwn(styles, name)) continue;
    const value = styles[name];
    if (!isBlank(value)) css += (css && ';') + cssName(name) + ':' + escapeHtml(styleText(name, value));
  }
  return css && ' style="' + css + '"';
}

function createWriter(name: string, tag: string): AttributeWriter {
  if (name === 'style') return writeStyles;
  const rule = attributeRule(name, tag);
  if (!rule) return () => '';
  const format = isBooleanProperty(name) ? asBoolean : rule.format;
  const opening = ' ' + rule.attribute + '="';
  return (value) => {
    const formatted = format(value);
    return formatted === null ? '' : opening + escapeHtml('' + formatted) + '"';
  };
}

/** The writer for a JSX prop on a tag. */
export const attributeWriter = /* @__PURE__ */ cachedByProp(createWriter);
