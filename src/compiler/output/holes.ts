// Turns JSX into a call, around the expressions that stay where they were written.
import type { Output, Range } from './output.ts';
import type { Source } from '../source/parse.ts';
import type { Node } from '../source/syntax.ts';

export function asArgument(output: Output, expression: Node): void {
  if (expression.type === 'SequenceExpression') output.wrap(expression.span, '(', ')');
}

/** A call that stands among the children of JSX needs braces. */
export function braceIfChild(source: Source, output: Output, node: Node): void {
  if (/^JSX(Element|Fragment)$/.test(source.parentOf(node)!.type)) output.wrap(node.span, '{', '}');
}

interface Call<Hole> {
  opening: string;
  ending: string;
  /** Stands before a hole's expression. */
  labelOf?(index: number): string;
  /** Edits that expression. */
  emitHole(hole: Hole): void;
}

export function replaceAroundHoles<Hole extends { expression: Node }>(
  output: Output,
  span: Range,
  holes: readonly Hole[],
  { opening, ending, labelOf = () => '', emitHole }: Call<Hole>,
): void {
  let { start } = span;
  holes.forEach((hole, index) => {
    output.replace({ start, end: hole.expression.span.start }, (index ? ', ' : opening) + labelOf(index));
    emitHole(hole);
    start = hole.expression.span.end;
  });
  output.replace({ start, end: span.end }, holes.length ? '' : opening, ending);
}

export function withSwaps({ text }: Source, span: Range, swaps: { span: Range; text: string }[]): string {
  let at = span.start;
  let result = '';
  for (const swap of swaps.sort((a, b) => a.span.start - b.span.start)) {
    result += text.slice(at, swap.span.start) + swap.text;
    at = swap.span.end;
  }
  return result + text.slice(at, span.end);
}
