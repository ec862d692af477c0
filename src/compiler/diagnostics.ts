import { type DiagnosticCode, messages } from './messages.ts';
import type { Diagnostic, Position } from './types.ts';

/** Why something is not compiled, before it is put into words. */
export interface Finding {
  code: DiagnosticCode;
  at: { span: { start: number } };
  culprit?: string;
}

export const FILE_START = { span: { start: 0 } };

/** Collects a file's diagnostics, each once. */
export class Reporter {
  private readonly found = new Map<string, Diagnostic>();
  private readonly file: string;
  private readonly text: string;
  private lineStarts?: number[];

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
  }

  get diagnostics(): Diagnostic[] {
    return [...this.found.values()].sort((a, b) => a.line - b.line || a.column - b.column);
  }

  positionOf({ span: { start } }: Finding['at']): Position {
    this.lineStarts ??= [
      this.text[0] === '\uFEFF' ? 1 : 0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length),
    ];
    let low = 0;
    for (let high = this.lineStarts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle] <= start) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: Math.max(0, start - this.lineStarts[low]) + 1 };
  }

  report({ code, at, culprit = '' }: Finding): Diagnostic {
    const id = `${code} ${at.span.start}`;
    if (!this.found.has(id)) {
      const { file } = this;
      const { severity, fix } = messages[code];
      const { line, column } = this.positionOf(at);
      const reason = messages[code].reason.replace('{}', () => culprit);
      const message = `${file}:${line}:${column} [${code}] ${reason} ${fix}`;
      this.found.set(id, { code, severity, file, line, column, reason, fix, message });
    }
    return this.found.get(id)!;
  }
}

export function faultAt(at: Finding['at'], error: unknown): Finding {
  return { code: 'compiler-fault', at, culprit: String(error).split('\n')[0] };
}
