// Parses a file, and indexes its tree: parents, nodes by type, and spans as offsets into the JavaScript string.
import path from 'node:path';
import { parseSync } from '@swc/core';
import { childrenOf } from './ast.ts';
import { runIsolated } from './isolated.ts';
import { looksTooDeep, MAX_CHARACTERS, MAX_JSX_DEPTH, MAX_SYNTAX_DEPTH } from './size-limits.ts';
import type { Node, NodeOf, NodeType, Span } from './syntax.ts';

export interface Source {
  text: string;
  program: NodeOf<'Module'>;
  parentOf(node: Node): Node | undefined;
  /** In source order, type by type. */
  all<Type extends NodeType>(...types: Type[]): NodeOf<Type>[];
  textOf(node: { span: Span }): string;
}

export type ParseFailure = 'file-too-large' | 'file-too-deep' | 'syntax-error';

function parseProgram(text: string, filename: string): NodeOf<'Module'> {
  const extension = /\.[cm]?(tsx?)$/i.exec(filename)?.[1].toLowerCase();
  const program: unknown = parseSync(text, {
    target: 'esnext',
    decorators: true,
    ...(extension ? { syntax: 'typescript', tsx: extension === 'tsx' } : { syntax: 'ecmascript', jsx: true }),
    ...(!extension && { decoratorsBeforeExport: true, autoAccessors: true, explicitResourceManagement: true }),
  });
  return program as NodeOf<'Module'>;
}

/** SWC counts UTF-8 bytes from 1, and skips a byte-order mark. */
function offsetConverter(text: string): (position: number) => number {
  const byteCount = Buffer.byteLength(text);
  if (byteCount === text.length) return (position) => position - 1;
  const offsets = new Uint32Array(byteCount + 2);
  let position = 1;
  for (let offset = text[0] === '\uFEFF' ? 1 : 0; offset < text.length; offset++) {
    const code = text.codePointAt(offset)!;
    offsets[position] = offset;
    position += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (code >= 0x10000) offset++;
  }
  offsets[position] = text.length;
  return (at) => offsets[at];
}

function index(text: string, program: NodeOf<'Module'>): Source | ParseFailure {
  const toOffset = offsetConverter(text);
  const parents = new Map<Node, Node>();
  const byType = new Map<string, Node[]>();
  const withoutSpan: Node[] = [];
  const pending: [node: Node, depth: number, jsxDepth: number][] = [[program, 0, 0]];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const [node, depth, jsxDepth] = entry;
    if (depth > MAX_SYNTAX_DEPTH || jsxDepth > MAX_JSX_DEPTH) return 'file-too-deep';
    if (node.span) {
      node.span.start = toOffset(node.span.start);
      node.span.end = toOffset(node.span.end);
    } else {
      withoutSpan.push(node);
    }
    if (!byType.get(node.type)?.push(node)) byType.set(node.type, [node]);
    for (const child of childrenOf(node).toReversed()) {
      parents.set(child, node);
      const isJsx = child.type === 'JSXElement' || child.type === 'JSXFragment';
      pending.push([child, depth + 1, jsxDepth + (isJsx ? 1 : 0)]);
    }
  }
  for (const node of withoutSpan.toReversed()) {
    const children = childrenOf(node);
    const start = node.type === 'SpreadElement' ? toOffset(node.spread.start) : children[0].span.start;
    node.span = { start, end: children.at(-1)!.span.end };
  }
  return {
    text,
    program,
    parentOf: (node) => parents.get(node),
    all: (...types) => types.flatMap((type) => byType.get(type) ?? []) as never,
    textOf: ({ span }) => text.slice(span.start, span.end),
  };
}

export function parse(text: string, filename: string): Source | ParseFailure {
  if (text.length > MAX_CHARACTERS) return 'file-too-large';
  if (looksTooDeep(text)) {
    const script = path.join(__dirname, 'trial-parse.js');
    const [verdict = 'file-too-deep'] = runIsolated<ParseFailure | 'fine'>(script, [[text, filename]], 0);
    if (verdict !== 'fine') return verdict;
  }
  return parseUnguarded(text, filename);
}

/** Ends the process if the text nests thousands of levels deep. */
export function parseUnguarded(text: string, filename: string): Source | ParseFailure {
  let program: NodeOf<'Module'>;
  try {
    program = parseProgram(text, filename);
  } catch {
    return 'syntax-error';
  }
  return index(text, program);
}

export function parses(text: string, filename: string): boolean {
  try {
    parseProgram(text, filename);
    return true;
  } catch {
    return false;
  }
}
