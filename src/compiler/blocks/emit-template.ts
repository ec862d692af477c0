import type { Range } from '../output/output.ts';
import type { Source } from '../source/parse.ts';
import type { JSXElement } from '../source/syntax.ts';
import type { Split } from './split-template.ts';

export function withSwaps({ text }: Source, span: Range, swaps: { span: Range; text: string }[]): string {
  let at = span.start;
  let result = '';
  for (const swap of swaps.sort((a, b) => a.span.start - b.span.start)) {
    result += text.slice(at, swap.span.start) + swap.text;
    at = swap.span.end;
  }
  return result + text.slice(at, span.end);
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
