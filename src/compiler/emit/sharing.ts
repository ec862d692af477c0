// Puts `shared(…)` around what a function returns.
import type { SharedFunction } from '../analyse/sharing/plan-sharing.ts';
import type { TypeNames } from '../analyse/sharing/tag-kinds.ts';
import { returnsOf, unwrap } from '../source/ast.ts';
import type { Output } from './output.ts';

/** Nothing is mounted for these, shared or not. */
const SHOWS_NOTHING = /^(Null|Boolean)Literal$/;

/** Returns the name of a `TypeList`, unless it would be empty. */
export function hoistTypeList(output: Output, { tables, ...types }: TypeNames): string | undefined {
  const steady = [...types.steady, ...tables.map((table) => `...${output.helper('componentsIn')}(${table})`)];
  const fields = Object.entries({ ...types, steady }).flatMap(([field, names]) => (names.length ? `${field}: [${names.join(', ')}]` : []));
  return fields.length ? output.hoistFunction('types', '', `{ ${fields.join(', ')} }`) : undefined;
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
