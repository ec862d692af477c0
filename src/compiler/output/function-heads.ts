// Collects what the ways put at the start of a function, and writes it after all other edits.
import { bodyOf, directivesOf } from '../source/ast.ts';
import type { Source } from '../source/parse.ts';
import type { FunctionNode, NodeOf, Span } from '../source/syntax.ts';
import type { Guard } from '../survey/guards.ts';

/** The part of `Output` that is needed here. */
interface Output {
  uniqueName(base: string): string;
  helper(name: 'rendered'): string;
  replace(range: Span, text: string): void;
  wrap(range: Span, before: string, after: string): void;
  insert(at: number, text: string): void;
}

interface Head {
  directive?: string;
  statement?: string;
  guard?: Guard & { variable: string };
}

const UP_TO_THE_ARROW = /(?:\/\/.*|\/\*[^]*?\*\/|[^=])*=>/y;

export class FunctionHeads {
  private readonly source: Source;
  private readonly output: Output;
  private readonly heads = new Map<FunctionNode, Head>();

  constructor(source: Source, output: Output) {
    this.source = source;
    this.output = output;
  }

  private headOf(fn: FunctionNode): Head {
    return this.heads.get(fn) ?? this.heads.set(fn, {}).get(fn)!;
  }

  addDirective(fn: FunctionNode, directive: string): void {
    this.headOf(fn).directive = `'${directive}';`;
  }

  addStatement(fn: FunctionNode, statement: string): void {
    this.headOf(fn).statement = statement;
  }

  /** Returns the name of a constant in the function, which is true if React is what has called it. */
  addGuard(guard: Guard): string {
    return (this.headOf(guard.fn).guard ??= { ...guard, variable: this.output.uniqueName('isRendered') }).variable;
  }

  /** Gives the function that drops the heads that are begun from now on. */
  save(): () => void {
    const { size } = this.heads;
    return () => [...this.heads.keys()].slice(size).forEach((fn) => this.heads.delete(fn));
  }

  emit(): void {
    for (const [fn, head] of this.heads) this.emitHead(fn, head);
  }

  private emitHead(fn: FunctionNode, { directive, guard, statement: own = '' }: Head): void {
    const { output } = this;
    const newName = guard && !guard.self ? output.uniqueName('self') : '';
    const given = guard && [
      guard.self ?? newName,
      guard.readsArguments && 'arguments',
      guard.readsArguments && guard.takesRef,
    ];
    const statement =
      (given ? `const ${guard.variable} = ${output.helper('rendered')}(${given.filter(Boolean).join(', ')});` : '') +
      own;
    const body = bodyOf(fn)!;
    if (body.type === 'FunctionBody') {
      if (directive) output.insert(body.span.start + 1, ` ${directive}`);
      if (statement) output.wrap(body.stmts[directivesOf(body.stmts).length].span, `${statement} `, '');
    } else {
      output.wrap(body.span, `{ ${[directive, statement, 'return '].filter(Boolean).join(' ')}`, '; }');
    }
    if (fn.type === 'ArrowFunctionExpression' && (newName || guard?.readsArguments))
      this.emitAsPlainFunction(fn, newName);
    else if (newName)
      output.insert(this.source.text.indexOf('function', fn.span.start) + 'function'.length, ` ${newName}`);
  }

  private emitAsPlainFunction(arrow: NodeOf<'ArrowFunctionExpression'>, name: string): void {
    const { source, output } = this;
    const lastParameter = arrow.params.at(-1);
    const lastPart =
      arrow.returnType ?? (lastParameter && 'typeAnnotation' in lastParameter ? lastParameter.typeAnnotation : null);
    UP_TO_THE_ARROW.lastIndex = Math.max(
      arrow.span.start,
      ...[lastPart, lastParameter, arrow.typeParameters].map((part) => part?.span.end ?? 0),
    );
    if (!UP_TO_THE_ARROW.test(source.text)) throw new Error('an arrow function has no arrow');
    output.replace({ start: UP_TO_THE_ARROW.lastIndex - 2, end: UP_TO_THE_ARROW.lastIndex }, ' ');
    if (lastParameter?.span.start === arrow.span.start) output.wrap(lastParameter.span, '(', ')');
    // Unlike an arrow, a plain function would be called or indexed by a next line that starts with a bracket.
    const statement = source.parentOf(source.parentOf(arrow)!);
    const endsStatement = statement?.type === 'VariableDeclaration' && statement.span.end === arrow.span.end;
    output.wrap({ start: arrow.span.start, end: UP_TO_THE_ARROW.lastIndex }, `function ${name}`, '');
    if (endsStatement) output.insert(arrow.span.end, ';');
  }
}
