// Hands each server list to the runtime. The calls give back what was written, except in a server component.
import type { Output } from '../output/output.ts';
import type { ServerList } from './plan-server-lists.ts';

function emitWith(output: Output, entry: string, lists: ServerList[]): void {
  const locals = new Map<string, string>();
  const helper = (name: string): string => locals.get(name) ?? locals.set(name, output.uniqueName(name)).get(name)!;

  for (const { at, isAlone } of lists) {
    if (at.type === 'JSXElement') {
      const tag = helper('ServerFor');
      for (const { name } of [at.opening, at.closing ?? []].flat()) output.replace(name.span, tag);
    } else {
      output.wrap(at.span, `${helper('serverList')}(`, isAlone ? ', { alone: true })' : ')');
    }
  }
  const specifiers = [...locals].map(([name, local]) => `${name} as ${local}`).join(', ');
  if (specifiers) output.declareFirst(`import { ${specifiers} } from 'next-blocks/internal/${entry}'; `);
}

export function emitServerLists(output: Output, lists: ServerList[]): void {
  const [plain, others] = [true, false].map((wanted) => lists.filter(({ mayBeSealed }) => mayBeSealed === wanted));
  emitWith(output, 'server-lists', others);
  emitWith(output, 'plain-server-lists', plain);
}
