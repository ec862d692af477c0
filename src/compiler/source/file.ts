import { opensScope } from './ast.ts';
import type { Bindings } from './bindings.ts';
import type { Source } from './parse.ts';
import type { JSXElement, Node } from './syntax.ts';

export interface File {
  source: Source;
  bindings: Bindings;
  /** Where it is on disk. Without that, nothing is known of its imports. */
  path?: string;
}

/** Nearest first. */
export function ancestorsOf({ source }: File, node: Node): Node[] {
  const ancestors = [];
  for (let parent = source.parentOf(node); parent; parent = source.parentOf(parent)) ancestors.push(parent);
  return ancestors;
}

/** The nearest function, method or class. */
export function functionAround({ source }: File, node: Node): Node | undefined {
  let parent = source.parentOf(node);
  while (parent && !opensScope(parent)) parent = source.parentOf(parent);
  return parent;
}

/** Remembers an answer for each key, to a question that never leads back to itself. */
export function cached<Key, Answer>(ask: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new Map<Key, Answer>();
  return (key) => (answers.has(key) ? answers : answers.set(key, ask(key))).get(key)!;
}

/** A chain of components longer than this would overflow the stack. */
export const MAX_NESTED_QUESTIONS = 200;
let nestedQuestions = 0;

/** Remembers an answer for each key. A question that leads back to itself gets `whileAsking`, and so by default does one too deep. */
export function memoize<Key, Answer>(
  whileAsking: Answer,
  ask: (key: Key) => Answer,
  whenTooDeep: (key: Key) => Answer = () => whileAsking,
): (key: Key) => Answer {
  const answers = new Map<Key, Answer>();
  return (key) => {
    if (answers.has(key)) return answers.get(key)!;
    if (nestedQuestions >= MAX_NESTED_QUESTIONS) return whenTooDeep(key);
    nestedQuestions++;
    try {
      return answers.set(key, whileAsking).set(key, ask(key)).get(key)!;
    } finally {
      nestedQuestions--;
    }
  };
}

/** An element's name in angle brackets, for a message. */
export function quoteTag({ source }: File, { opening }: JSXElement): string {
  return `<${source.textOf(opening.name)}>`;
}

/** A short quotation of some code, for a message. */
export function quote({ source }: File, node: { span: { start: number; end: number } }): string {
  const { start, end } = node.span;
  const text = source.text.slice(start, Math.min(end, start + 200)).replace(/\s+/g, ' ');
  return `\`${text.length > 40 ? text.slice(0, 39) + '…' : text}\``;
}
