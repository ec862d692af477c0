// Collects edits to the source text, and applies them so that every line of it stays where it was.
import MagicString from 'magic-string';
import { directivesOf, headerOf } from '../source/ast.ts';
import type { Source } from '../source/parse.ts';
import type { Span } from '../source/syntax.ts';
import type { SourceMap } from '../types.ts';

export type Helper =
  | 'compiledBlock'
  | 'componentsIn'
  | 'declareTypes'
  | 'fill'
  | 'fillForEngine'
  | 'hotModule'
  | 'island'
  | 'outlined'
  | 'setApart'
  | 'shared'
  | 'standIn'
  | 'unlessChanged'
  | 'unlessShown'
  | 'useIslandBudget'
  | 'useShared'
  | 'values'
  | 'withNote';
export type Range = Pick<Span, 'start' | 'end'>;

/** The line breaks of some text that is being removed, and the indentation after the last. */
function lineBreaksOf(text: string): string {
  const breaks = text.match(/\r\n?|\n/g);
  if (!breaks) return '';
  const lastLine = text.split(/[\r\n]/).at(-1)!;
  return breaks.join('') + /^[ \t]*/.exec(lastLine)![0];
}

export class Output {
  private readonly source: Source;
  private readonly edits: ((code: MagicString) => unknown)[] = [];
  private readonly hoisted: { name: string; text: string; result?: string }[] = [];
  private readonly helpers = new Map<Helper, string>();
  private readonly lateImports = new Map<string, Record<'name' | 'from' | 'local', string>>();
  private readonly takenNames: Set<string>;
  private readonly counts = new Map<string, number>();
  private readonly newline: string;
  private prologue = '';

  constructor(source: Source) {
    this.source = source;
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

  /** After the file's own imports, which have run that module by then. So the order of modules stays as it is. */
  importLast(name: string, from: string): string {
    const id = `${name} ${from}`;
    if (!this.lateImports.has(id)) this.lateImports.set(id, { name, from, local: this.uniqueName(name) });
    return this.lateImports.get(id)!.local;
  }

  /** The removed text's line breaks go between `text` and `tail`. */
  replace({ start, end }: Range, text: string, tail = ''): void {
    if (start === end) return this.insert(start, text + tail);
    const breaks = lineBreaksOf(this.source.text.slice(start, end));
    this.edits.push((code) => code.update(start, end, (breaks ? text.trimEnd() + breaks : text) + tail));
  }

  /** A later wrap of the same range goes outside an earlier one. */
  wrap({ start, end }: Range, before: string, after: string): void {
    this.edits.push((code) => code.prependRight(start, before).appendLeft(end, after));
  }

  insert(at: number, text: string): void {
    this.edits.push((code) => code.appendLeft(at, text));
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
    for (const edit of this.edits) edit(code);
    return code;
  }

  declareFirst(statement: string): void {
    this.prologue += statement;
  }

  /** Keeps all of `write`'s edits, or none if it throws. */
  atomically(write: () => void): void {
    const [editCount, hoistedCount] = [this.edits.length, this.hoisted.length];
    try {
      write();
    } catch (error) {
      this.edits.length = editCount;
      this.hoisted.length = hoistedCount;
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
    const imports = [...this.lateImports.values()].map(
      ({ name, from, local }) => `import { ${name} as ${local} } from ${JSON.stringify(from)};`,
    );
    const hoisted = this.hoisted.map((each) => each.text);
    if (hoisted.length) code.append(['', ...hoisted, ...imports, ''].join(this.newline));
    const { version, sources, sourcesContent, names, mappings } = code.generateMap({
      source: filename,
      includeContent: true,
      hires: 'boundary',
    });
    return { code: code.toString(), map: { version, sources, sourcesContent, names, mappings } };
  }
}
