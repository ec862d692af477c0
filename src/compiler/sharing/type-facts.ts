// Turns the prover's summaries into what the runtime needs to know of the components in some code.
import type { PropRole, TypeFacts } from '../../rules/contract.ts';
import type { Prover } from '../prove/prover.ts';
import { areAmong, goesOnlyTo, type Summary, takesAnyEvent } from '../prove/summary.ts';
import { tagsOf } from '../prove/tag-choices.ts';
import { isReacts } from '../source/api.ts';
import { walk } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import { attributesOf, hasSpreadProps, isLiteral, nameOf, valueOf } from '../source/jsx.ts';
import type { JSXElement, Node } from '../source/syntax.ts';
import { componentElementsIn } from '../survey/references.ts';

/** With selectors in place of the function that looks for them. */
export type WrittenFacts = Omit<TypeFacts, 'isBusy'> & { unlessShown?: readonly string[] };

/** By each component's name in the source. */
export type TypeNames = Map<string, WrittenFacts>;

/** What a spread is likely to hold that is not a primitive. */
const LIKELY_IN_SPREAD = ['style', 'ref', 'onClick'];

/** Undefined if an object or a function in that prop leaves the element as it was written. */
export function roleOf(summary: Summary, prop: string): PropRole | undefined {
  const fates = summary.fatesOf(prop);
  const isContent = fates.has('placed') !== fates.has('slotted') && (prop === 'children' || !fates.has('slotted'));
  if (isContent && areAmong(fates, 'placed', 'slotted', 'tested', 'rivalled')) return 'content';
  const isWatched = isContent && areAmong(fates, 'placed', 'slotted', 'tested', 'rivalled', 'watched');
  if (isWatched && (summary.watchesWith || !summary.unsteadiness)) return 'watched';
  if (summary.unsteadiness) return undefined;
  if (prop === 'children') return areAmong(fates, 'tested') ? 'content' : undefined;
  // Any object of primitives would do, but others are seldom worth comparing.
  if (prop === 'style') return areAmong(fates, 'read', 'opened', 'tested', 'rivalled', 'watched') ? 'style' : undefined;
  const roles = prop === 'ref' ? (['ref'] as const) : (['event', 'newest'] as const);
  return roles.find((role) => goesOnlyTo(fates, role));
}

/** Undefined for a component of which the runtime can use nothing. */
export function factsOf(summary: Summary, props: Iterable<string>): WrittenFacts | undefined {
  const roles = Object.fromEntries(
    [...props].sort().flatMap((prop) => [[prop, roleOf(summary, prop)]].filter(([, role]) => role)),
  );
  const slotting = summary.slotting.length ? { slotting: summary.slotting } : {};
  if (summary.unsteadiness) {
    const limits = summary.watchesWith?.length ? { unsteadyWith: summary.watchesWith } : {};
    return Object.keys(roles).length ? { roles, ...slotting, ...limits } : undefined;
  }
  const { unsteadyWith, unlessShown } = summary;
  return {
    isSteady: true,
    ...(takesAnyEvent(summary) && { takesAnyEvent: true }),
    roles,
    ...slotting,
    ...(unsteadyWith.length > 0 && { unsteadyWith }),
    ...(unlessShown.length > 0 && { unlessShown }),
  };
}

/** The names in a tag that the whole file can see. */
export const namesOfTag = (file: File, element: JSXElement): Node[] =>
  tagsOf(file, element).flatMap((choice) => (choice.kind === 'named' ? choice.node : []));

function propsWithObjects(prover: Prover, file: File, element: JSXElement): string[] {
  const named = attributesOf(element).filter((attribute) => {
    const value = valueOf(attribute);
    return value && !isLiteral(value) && nameOf(attribute) !== 'key' && !prover.isPrimitive(file, value);
  });
  return [...named.map(nameOf), ...(hasSpreadProps(element) ? LIKELY_IN_SPREAD : [])];
}

/** Of the components in a table such as `{ done: Check }`, which other code renders under other names. */
export function typeNamesInTable(prover: Prover, file: File, table: Node): TypeNames {
  const types: TypeNames = new Map();
  walk(table, (node) => {
    const isComponent =
      node.type === 'Identifier' && /^[A-Z].*[a-z\d]|^X$/.test(node.value) && file.bindings.of(node)?.isTopLevel;
    const facts = isComponent && factsOf(prover.summaryOfTag(file, node), ['children']);
    if (facts && facts.isSteady) types.set(node.value, facts);
    return /^(Array|Object|Parenthesis)Expression$|^KeyValueProperty$|^Ts\w+(Expression|Assertion)$/.test(node.type);
  });
  return types;
}

/** For several functions at once, since one list for a form's fields or a table's cells makes the bundle smaller. */
export function typeNamesIn(prover: Prover, file: File, functions: Node[]): TypeNames {
  const found = new Map<string, { name: Node; props: Set<string> }>();
  function add(name: Node, props: string[]): void {
    const text = file.source.textOf(name).replace(/\s/g, '');
    // The runtime knows React's own.
    if (isReacts(file.bindings, name, /./)) return;
    if (!found.has(text)) found.set(text, { name, props: new Set(['children']) });
    for (const prop of props) found.get(text)!.props.add(prop);
  }
  for (const fn of functions) {
    for (const element of componentElementsIn(file, fn))
      for (const name of namesOfTag(file, element)) add(name, propsWithObjects(prover, file, element));
  }
  const all = [...found].map(
    ([text, { name, props }]) => [text, factsOf(prover.summaryOfTag(file, name), props)] as const,
  );
  return new Map(all.filter((entry): entry is [string, WrittenFacts] => !!entry[1]));
}
