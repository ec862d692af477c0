import type { JSXElement } from '@swc/core';
import type { Located } from './ast.ts';
import type { Bindings } from './bindings.ts';
import type { Source } from './parse.ts';

export interface File {
  source: Source;
  bindings: Bindings;
}

/** Remembers an answer for each key. A question that leads back to itself gets `whileAsking`. */
export function memoize<Key, Answer>(whileAsking: Answer, ask: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new Map<Key, Answer>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, whileAsking).set(key, ask(key));
    return answers.get(key)!;
  };
}

/** An element's name in angle brackets, for a message. */
export function quoteTag({ source }: File, { opening }: JSXElement): string {
  return `<${source.textOf(opening.name as Located)}>`;
}

/** A short quotation of some code, for a message. */
export function quote({ source }: File, node: { span: { start: number; end: number } }): string {
  const { start, end } = node.span;
  const text = source.text.slice(start, Math.min(end, start + 200)).replace(/\s+/g, ' ');
  return `\`${text.length > 40 ? text.slice(0, 39) + '…' : text}\``;
}
