// Collects edits to the source text, and applies them so that every line of it stays where it was.
import MagicString from 'magic-string';
import { directivesOf, headerOf } from '../source/ast.ts';
import type { Source } from '../source/parse.ts';
import type { Span } from '../source/syntax.ts';
import type { SourceMap } from '../types.ts';
import { FunctionHeads } from './function-heads.ts';

export type Helper =
  | 'compiledBlock'
  | 'byHand'
  | 'declarePure'
  | 'declareTypes'
  | 'fill'
  | 'fillForEngine'
  | 'hotModule'
  | 'isSame'
  | 'island'
  | 'handedOut'
  | 'mapRows'
  | 'remembered'
  | 'readValues'
  | 'markRef'
  | 'rendered'
  | 'shared'
  | 'standIn'
  | 'twinOf'
  | 'whileShown'
  | 'withTwin'
  | 'useShared'
  | 'values'
  | 'withInnerTargets'
  | 'withNote';
export type Range = Pick<Span, 'start' | 'end'>;

interface Edit {
  apply(code: MagicString): unknown;
  /** Of the range that a wrap goes around. Wraps are applied from the inside out, and other edits after them. */
  size: number;
}

/** The line breaks of some text that is being removed, and the indentation after the last. */
function lineBreaksOf(text: string): string {
  const breaks = text.match(/\r\n?|\n/g);
  if (!breaks) return '';
  const lastLine = text.split(/[\r\n]/).at(-1)!;
  return breaks.join('') + /^[ \t]*/.exec(lastLine)![0];
}

export class Output {
  readonly heads: FunctionHeads;
  private readonly source: Source;
  private readonly edits: Edit[] = [];
  private readonly hoisted: { name: string; text: string; result?: string }[] = [];
  private readonly helpers = new Map<Helper, string>();
  private readonly takenNames: Set<string>;
  private readonly counts = new Map<string, number>();
  private readonly newline: string;
  private prologue = '';

  constructor(source: Source) {
    this.source = source;
    this.heads = new FunctionHeads(source, this);
    this.newline = source.text.includes('\r\n') ? '\r\n' : '\n';
    this.takenNames = new Set(source.all('Identifier').map(({ value }) => value));
  }

  get isEmpty(): boolean {
    return !this.edits.length && !this.prologue;
  }

  uniqueName(base: string, prefix = '_'): string {
    let count = this.counts.get(base) ?? 0;
    let name: string;
    do name = `${prefix}${base}${count++ ? count : ''}`;
    while (this.takenNames.has(name));
    this.counts.set(base, count);
    this.takenNames.add(name);
    return name;
  }

  helper(name: Helper): string {
    // React Compiler and Fast Refresh know a hook by its name.
    if (!this.helpers.has(name)) this.helpers.set(name, this.uniqueName(name, name.startsWith('use') ? '' : '_'));
    return this.helpers.get(name)!;
  }

  /** The removed text's line breaks go between `text` and `tail`. */
  replace({ start, end }: Range, text: string, tail = ''): void {
    if (start === end) return this.insert(start, text + tail);
    const breaks = lineBreaksOf(this.source.text.slice(start, end));
    const content = (breaks ? text.trimEnd() + breaks : text) + tail;
    this.edits.push({ apply: (code) => code.update(start, end, content), size: Number.MAX_VALUE });
  }

  /** A later wrap of the same range goes outside an earlier one. */
  wrap({ start, end }: Range, before: string, after: string): void {
    this.edits.push({ apply: (code) => code.prependRight(start, before).appendLeft(end, after), size: end - start });
  }

  insert(at: number, text: string): void {
    this.edits.push({ apply: (code) => code.appendLeft(at, text), size: Number.MAX_VALUE });
  }

  /** At the end of the file, where no line moves. A function declaration can be used above itself. */
  hoistFunction(base: string, parameters: string, result: string): string {
    return this.hoistDeclaration(base, parameters, `{${this.newline}  return ${result};${this.newline}}`);
  }

  /** For a function without parameters whose identity does not matter, so that equal ones can be one. */
  hoistOnce(base: string, result: string): string {
    const earlier = this.hoisted.find((hoisted) => hoisted.result === result);
    if (earlier) return earlier.name;
    const name = this.hoistFunction(base, '', result);
    this.hoisted.at(-1)!.result = result;
    return name;
  }

  hoistDeclaration(base: string, parameters: string, body: string): string {
    const name = this.uniqueName(base);
    this.hoisted.push({ name, text: `function ${name}(${parameters}) ${body}` });
    return name;
  }

  /** The text of a range with the edits so far and those of `write`, which are not kept. */
  copy({ start, end }: Range, write: () => void): string {
    const editCount = this.edits.length;
    write();
    const copied = this.applyEdits().slice(start, end);
    this.edits.length = editCount;
    return copied;
  }

  private applyEdits(): MagicString {
    const code = new MagicString(this.source.text);
    for (const edit of this.edits.toSorted((a, b) => a.size - b.size)) edit.apply(code);
    return code;
  }

  declareFirst(statement: string): void {
    this.prologue += statement;
  }

  declareLast(statement: string): void {
    this.hoisted.push({ name: '', text: statement });
  }

  /** Keeps all of `write`'s edits, or none if it throws. */
  atomically(write: () => void): void {
    const [editCount, hoistedCount] = [this.edits.length, this.hoisted.length];
    const restoreHeads = this.heads.save();
    try {
      write();
    } catch (error) {
      this.edits.length = editCount;
      this.hoisted.length = hoistedCount;
      restoreHeads();
      throw error;
    }
  }

  finish(filename: string): { code: string; map: SourceMap } {
    const { text, program } = this.source;
    const code = this.applyEdits();
    const specifiers = [...this.helpers]
      .map(([name, local]) => (name === local ? name : `${name} as ${local}`))
      .join(', ');
    const opening = (specifiers && `import { ${specifiers} } from 'next-blocks/internal'; `) + this.prologue;
    // Below directives and leading comments, which lose their meaning anywhere but first.
    const directive = directivesOf(program.body).at(-1);
    if (directive && opening)
      code.appendLeft(directive.span.end, `${text[directive.span.end - 1] === ';' ? '' : ';'} ${opening.trimEnd()}`);
    else code.appendLeft(headerOf(text).length, opening);
    const hoisted = this.hoisted.map((each) => each.text);
    if (hoisted.length) code.append(['', ...hoisted, ''].join(this.newline));
    const { version, sources, sourcesContent, names, mappings } = code.generateMap({
      source: filename,
      includeContent: true,
      hires: 'boundary',
    });
    return { code: code.toString(), map: { version, sources, sourcesContent, names, mappings } };
  }
}
