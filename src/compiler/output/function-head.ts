// Changes how a function starts.
import { bodyOf, directivesOf } from '../source/ast.ts';
import type { Source } from '../source/parse.ts';
import type { FunctionNode, NodeOf } from '../source/syntax.ts';
import type { Output } from './output.ts';

export interface FunctionHead {
  directive?: string;
  statement?: string;
  needsArguments?: boolean;
}

const UP_TO_THE_ARROW = /(?:\/\/.*|\/\*[^]*?\*\/|[^=])*=>/y;

function emitAsPlainFunction(
  { text, parentOf }: Source,
  output: Output,
  arrow: NodeOf<'ArrowFunctionExpression'>,
): void {
  const lastParameter = arrow.params.at(-1);
  const lastPart =
    arrow.returnType ?? (lastParameter && 'typeAnnotation' in lastParameter ? lastParameter.typeAnnotation : null);
  UP_TO_THE_ARROW.lastIndex = Math.max(
    arrow.span.start,
    ...[lastPart, lastParameter, arrow.typeParameters].map((part) => part?.span.end ?? 0),
  );
  if (!UP_TO_THE_ARROW.test(text)) throw new Error('an arrow function has no arrow');
  output.replace({ start: UP_TO_THE_ARROW.lastIndex - 2, end: UP_TO_THE_ARROW.lastIndex }, ' ');
  if (lastParameter?.span.start === arrow.span.start) output.wrap(lastParameter.span, '(', ')');
  // Unlike an arrow, a plain function would be called or indexed by a next line that starts with a bracket.
  const statement = parentOf(parentOf(arrow)!);
  const endsStatement = statement?.type === 'VariableDeclaration' && statement.span.end === arrow.span.end;
  output.wrap(arrow.span, 'function ', endsStatement ? ';' : '');
}

/** Call it after all other edits to the function's body. */
export function emitFunctionHead(source: Source, output: Output, fn: FunctionNode, head: FunctionHead): void {
  const { directive = '', statement = '' } = head;
  const isArrowInTheWay = head.needsArguments && fn.type === 'ArrowFunctionExpression';
  const body = bodyOf(fn)!;
  if (body.type === 'FunctionBody') {
    const first = body.stmts[directivesOf(body.stmts).length];
    if (directive) output.insert(body.span.start + 1, ` ${directive}`);
    if (statement) output.wrap(first.span, `${statement} `, '');
  } else if (directive || statement || isArrowInTheWay) {
    output.wrap(body.span, `{ ${[directive, statement, 'return '].filter(Boolean).join(' ')}`, '; }');
  }
  if (isArrowInTheWay) emitAsPlainFunction(source, output, fn);
}
