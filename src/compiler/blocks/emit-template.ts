import { withSwaps } from '../output/holes.ts';
import { valueOf } from '../source/jsx.ts';
import type { Source } from '../source/parse.ts';
import type { JSXAttribute, JSXElement } from '../source/syntax.ts';
import type { Split } from './split-template.ts';

/** Its value, as an argument. */
export function attributeText(source: Source, attribute: JSXAttribute): string {
  const value = valueOf(attribute);
  if (!value) return 'true';
  // A string in JSX has entities where JavaScript has escapes.
  if (value === attribute.value && value.type === 'StringLiteral') return JSON.stringify(value.value);
  return value.type === 'SequenceExpression' ? `(${source.textOf(value)})` : source.textOf(value);
}

/** The element's source, with `values[n]` for each hole and `key` for its key. */
export function templateText(source: Source, { span }: JSXElement, { holes, key }: Split): string {
  const swaps = holes.map(({ expression, isBare }, index) => ({
    span: expression.span,
    text: isBare ? `{values[${index}]}` : `values[${index}]`,
  }));
  if (key) swaps.push({ span: key.span, text: 'key={key}' });
  return withSwaps(source, span, swaps);
}
