// Sorts the components in some code by what sharing may do with their elements.
import { componentElementsIn } from '../survey/references.ts';
import type { Facts } from '../prove/facts.ts';
import type { Doubt } from '../prove/proof.ts';
import { tagChoicesOf } from '../prove/tag-choices.ts';
import { isReacts } from '../source/api.ts';
import { isFunction, runningChildrenOf, walk } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { CallExpression, JSXElement, JSXOpeningElement, Node } from '../source/syntax.ts';

export type TagKind =
  | { kind: 'steady'; unsteadyWith: readonly string[] }
  | { kind: 'passes-children'; doubt?: Doubt }
  | { kind: 'as-written'; doubt?: Doubt };

/** Source texts, for the runtime's `TypeList`. */
export interface TypeNames {
  steady: { name: string; limits: readonly string[] }[];
  passChildren: string[];
  tables: string[];
}

export const hasTypes = (names: TypeNames): boolean => Object.values(names).flat().length > 0;

export function kindOfName(file: File, { steadiness, placement }: Facts, name: Node): TagKind {
  if (placement.isBuiltIn(file, name)) return { kind: 'passes-children' };
  const { doubt, unsteadyWith } = steadiness.proveTag(file, name);
  if (!doubt) return { kind: 'steady', unsteadyWith };
  return { kind: placement.passesChildren(file, name) ? 'passes-children' : 'as-written', doubt };
}

/** The names in a tag that the whole file can see. */
export function namesOfTag(file: File, element: JSXElement): Node[] {
  return tagChoicesOf(file, element.opening.name).flatMap((choice) => (choice.kind === 'named' ? choice.node : []));
}

/** A constant such as `[{ label, icon: Star }]`, whose components are rendered under other names, and are all steady. */
function isTableOfComponents(file: File, { definitions, steadiness }: Facts, reference: Node): boolean {
  const table = definitions.of(file, reference);
  if (table?.kind !== 'written' || !/^(Array|Object)Expression$/.test(table.node.type)) return false;
  let hasComponents = false;
  let hasFunctions = false;
  walk(table.node, (node) => {
    const isNamedValue = node.type === 'KeyValueProperty' && /^(Identifier|MemberExpression)$/.test(node.value.type);
    hasComponents ||= isNamedValue && !steadiness.proveTag(table.file, node.value).doubt;
    return !(hasFunctions ||= isFunction(node));
  });
  if (!hasComponents || hasFunctions) return false;
  const { doubt, unsteadyWith } = steadiness.proveCode(table);
  return !doubt && !unsteadyWith.length;
}

function tablesIn(file: File, facts: Facts, code: Node, found = new Set<string>()): Set<string> {
  const isTag = /^JSX(Opening|Closing)Element$/.test(code.type);
  const binding = file.bindings.of(code);
  // Opening every import would make each file depend on all of them, so hooks and other calls are left out.
  const isCalled = binding && (file.source.parentOf(code) as CallExpression).callee === code;
  if (binding?.isTopLevel && !isCalled && isTableOfComponents(file, facts, code)) found.add(binding.identifier.value);
  for (const child of runningChildrenOf(code))
    if (!isTag || child !== (code as JSXOpeningElement).name) tablesIn(file, facts, child, found);
  return found;
}

export function typeNamesIn(file: File, facts: Facts, code: Node): TypeNames {
  const names: TypeNames = {
    steady: [],
    passChildren: [],
    tables: [...tablesIn(file, facts, code)],
  };
  const seen = new Set<string>();
  for (const name of componentElementsIn(file, code).flatMap((element) => namesOfTag(file, element))) {
    const text = file.source.textOf(name).replace(/\s/g, '');
    // The runtime knows React's own.
    if (seen.has(text) || isReacts(file.bindings, name, /./)) continue;
    seen.add(text);
    const tag = kindOfName(file, facts, name);
    if (tag.kind === 'passes-children') names.passChildren.push(text);
    if (tag.kind === 'steady') names.steady.push({ name: text, limits: tag.unsteadyWith });
  }
  return names;
}
