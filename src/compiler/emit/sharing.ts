// Puts `shared(…)` around what a function returns.
import type { SharedFunction } from '../analyse/sharing/plan-sharing.ts';
import type { TypeNames } from '../analyse/sharing/tag-kinds.ts';
import { returnsOf, unwrap } from '../source/ast.ts';
import type { Output } from './output.ts';

/** Nothing is mounted for these, shared or not. */
const SHOWS_NOTHING = /^(Null|Boolean)Literal$/;

/** Returns the name of a `TypeList`, unless it would be empty. */
function hoistTypeList(output: Output, { steady, tables, passChildren, steadyWithout }: TypeNames): string | undefined {
  const inTables = tables.map((table) => `...${output.helper('componentsIn')}(${table})`);
  const groups = [[...steady, ...inTables], passChildren, ...steadyWithout];
  const needed = groups.slice(0, groups.findLastIndex((group) => group.length) + 1);
  const text = needed.map((group) => `[${group.join(', ')}]`).join(', ');
  return text ? output.hoistFunction('types', '', `[${text}]`) : undefined;
}

export function emitSharing(output: Output, { fn, when, types }: SharedFunction): void {
  const list = hoistTypeList(output, types);
  const rest = when === 'if-rendered' ? `, ${list}, arguments` : list ? `, ${list}` : '';
  for (const returned of returnsOf(fn)) {
    if (SHOWS_NOTHING.test(unwrap(returned).type)) continue;
    if (returned.type === 'SequenceExpression') output.wrap(returned.span, '(', ')');
    // `return(<a />)` has no space to spare.
    output.wrap(returned.span, ` ${output.helper(when === 'by-caller' ? 'declareTypes' : 'shared')}(`, `${rest})`);
  }
}
