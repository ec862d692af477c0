// Puts `shared(…)` around what a function returns.
import { asArgument } from '../output/holes.ts';
import type { Output } from '../output/output.ts';
import { returnsOf } from '../source/ast.ts';
import { showsNothing } from '../source/jsx.ts';
import type { SharedFunction, SharingPlan } from './plan-sharing.ts';
import type { TypeNames, WrittenFacts } from './type-facts.ts';

function factsText(output: Output, { unlessShown, ...facts }: WrittenFacts): string {
  const text = JSON.stringify(facts).replace(/"(\w+)":/g, '$1: ');
  if (!unlessShown) return text;
  return `${text.slice(0, -1)}, isBusy: ${output.helper('whileShown')}(${JSON.stringify(unlessShown.join())})}`;
}

/** Returns the name of a `TypeList`, unless it would be empty. */
function hoistTypeList(output: Output, types: TypeNames): string | undefined {
  const groups = new Map<string, string[]>();
  for (const [name, facts] of types) {
    const text = factsText(output, facts);
    if (!groups.get(text)?.push(name)) groups.set(text, [name]);
  }
  const text = [...groups].map(([facts, names]) => `[${facts}, ${names.join(', ')}]`).join(', ');
  return text ? output.hoistOnce('types', `[${text}]`) : undefined;
}

function emitSharedFunction(output: Output, { fn, caller, takesHook, types }: SharedFunction): void {
  const list = hoistTypeList(output, types);
  const helper = output.helper(caller.kind === 'helper' ? 'declareTypes' : takesHook ? 'useShared' : 'shared');
  const rest = (...given: (string | false | undefined)[]): string =>
    given
      .filter(Boolean)
      .map((each) => `, ${each}`)
      .join('');
  if (caller.kind === 'twin')
    return output.wrap(fn.span, `/*#__PURE__*/ ${output.helper('withTwin')}(`, `${rest(helper, list)})`);
  const isRendered =
    caller.kind === 'guarded' ? output.heads.addGuard(caller.guard) : caller.kind === 'library' && 'true';
  for (const returned of returnsOf(fn)) {
    if (showsNothing(returned)) continue;
    asArgument(output, returned);
    // `return(<a />)` has no space to spare.
    output.wrap(returned.span, ` ${helper}(`, `${rest(isRendered, list)})`);
  }
}

export function emitSharing(output: Output, { functions, renderedTypes, tables, remembered }: SharingPlan): void {
  for (const { span } of remembered) output.wrap(span, ` ${output.helper('remembered')}(`, ')');
  for (const [{ span }, types] of tables)
    output.wrap(span, `/*#__PURE__*/ ${output.helper('declareTypes')}(`, `, ${hoistTypeList(output, types)})`);
  for (const { span } of renderedTypes) output.wrap(span, `${output.helper('twinOf')}(`, ')');
  for (const shared of functions.values()) emitSharedFunction(output, shared);
}
