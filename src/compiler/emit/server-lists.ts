// Hands each server list to the runtime. The calls give back what was written, except in a server component.
import type { ServerList } from '../analyse/server-lists/plan-server-lists.ts';
import type { Located } from '../source/ast.ts';
import type { Output } from './output.ts';

export function emitServerLists(output: Output, lists: ServerList[]): void {
  const locals = new Map<string, string>();
  const helper = (name: string): string => locals.get(name) ?? locals.set(name, output.uniqueName(name)).get(name)!;

  for (const { at, isAlone, staysPlain } of lists) {
    if (at.type === 'JSXElement') {
      const tag = helper(staysPlain ? 'PlainServerFor' : 'ServerFor');
      for (const { name } of [at.opening, at.closing ?? []].flat()) output.replace((name as Located).span, tag);
      continue;
    }
    const flags = [isAlone && 'alone: true', staysPlain && 'plain: true'].filter(Boolean);
    output.wrap(at.span, `${helper('serverList')}(`, flags.length ? `, { ${flags.join(', ')} })` : ')');
  }
  const specifiers = [...locals].map(([name, local]) => `${name} as ${local}`).join(', ');
  if (specifiers) output.declareFirst(`import { ${specifiers} } from 'next-blocks/internal/server-lists'; `);
}
