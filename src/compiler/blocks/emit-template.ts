import { withSwaps } from '../output/holes.ts';
import type { Source } from '../source/parse.ts';
import type { JSXElement } from '../source/syntax.ts';
import type { Split } from './split-template.ts';

/** The element's source, with `values[n]` for each hole and `key` for its key. */
export function templateText(source: Source, { span }: JSXElement, { holes, key }: Split): string {
  const swaps = holes.map(({ expression, isBare }, index) => ({
    span: expression.span,
    text: isBare ? `{values[${index}]}` : `values[${index}]`,
  }));
  if (key) swaps.push({ span: key.span, text: 'key={key}' });
  return withSwaps(source, span, swaps);
}
