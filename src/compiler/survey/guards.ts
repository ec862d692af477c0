// A component returns a block or a shared tree only to React. This says how it can tell, and marks the other callers.
import { handsOut, importedFunctionOf, isHandedOut, isWatchedName, typeCalledBy } from '../prove/callers.ts';
import { type Use, usesOf, usesOfPattern } from '../prove/uses.ts';
import { bodyOf, hasDirective, lastNameOf, unwrap, usesArguments, walk } from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import type { CallExpression, FunctionNode, Node } from '../source/syntax.ts';
import type { Analysis } from './analysis.ts';
import { type Component, componentsOf } from './components.ts';

export interface Guard {
  fn: FunctionNode;
  /** What the function can call itself by. Absent if it has to be given a name. */
  self?: string;
  /** React Compiler gives up on a function that reads `arguments`. */
  readsArguments: boolean;
  takesRef: boolean;
}

export interface Callers {
  /** The source of the imported components that go to code that may call them. */
  handedOut: string[];
  /** The components and elements that are about to be called. */
  byHand: Node[];
}

/** An arrow function has neither `arguments` nor a name, so it is written as a plain one, which these would notice. */
function needsToStayAnArrow(fn: FunctionNode): boolean {
  let found = usesArguments(fn);
  walk(
    fn,
    (node) =>
      !(found ||=
        node.type === 'ThisExpression' ||
        node.type === 'Super' ||
        (node.type === 'MetaProperty' && node.kind === 'new.target')),
  );
  return found && fn.type === 'ArrowFunctionExpression';
}

function isVisibleIn(fn: FunctionNode, { identifier }: Binding): boolean {
  let isShadowed = false;
  walk(
    fn,
    (node) =>
      !(isShadowed ||=
        node.type === 'Identifier' && !!node.ctxt && node.value === identifier.value && node.ctxt !== identifier.ctxt),
  );
  return !isShadowed;
}

/** Undefined for a component that other code may call unseen. `isKeptFromReactCompiler` if it gets `'use no memo'`. */
export function planGuard(
  { file, project }: Analysis,
  component: Component,
  isKeptFromReactCompiler = false,
): Guard | undefined {
  const { fn, bindings, wrappers } = component;
  if (
    fn.type === 'ClassMethod' ||
    bindings.some(({ isReassigned }) => isReassigned) ||
    // What `block()` gives is for React to render, as what `memo` gives is.
    (!wrappers.includes('block') && isHandedOut(project.prover, file, fn))
  )
    return undefined;
  // The function's own name comes last. A variable may hold a block's wrapper instead.
  const own = bindings.findLast(
    (binding) => isVisibleIn(fn, binding) && (binding.value === fn || !wrappers.includes('block')),
  );
  if (!own && 'identifier' in fn && fn.identifier) return undefined;
  const body = bodyOf(fn)!;
  const optsOut = isKeptFromReactCompiler || (body.type === 'FunctionBody' && hasDirective(body.stmts, 'use no memo'));
  const readsArguments = project.hasReactCompiler !== true || optsOut;
  if ((readsArguments || !own) && needsToStayAnArrow(fn)) return undefined;
  return { fn, self: own?.identifier.value, readsArguments, takesRef: wrappers.includes('forwardRef') };
}

/** The name of a namespace's member, in code that shows it. */
const memberUsedBy = (use: Use): Node | undefined =>
  use.kind === 'member' && use.name
    ? use.member
    : use.kind === 'method' && use.name
      ? unwrap(use.call.callee)
      : undefined;

/** What the file imports under a component's name, with the uses of each. */
function importedNames({ file }: Analysis): { name: Node; uses: Use[] }[] {
  return file.source
    .all('ImportDefaultSpecifier', 'ImportSpecifier', 'ImportNamespaceSpecifier')
    .flatMap(({ local }) => {
      const name = file.bindings.of(local)?.imported?.name ?? '';
      if (name !== '*') return isWatchedName(name) ? { name: local as Node, uses: usesOfPattern(file, local) } : [];
      const members = usesOfPattern(file, local).flatMap((use) => memberUsedBy(use) ?? []);
      return members.flatMap((member) =>
        isWatchedName(lastNameOf(member) ?? 'default') ? { name: member, uses: usesOf(file, member) } : [],
      );
    });
}

/** The app's modules whose exports the file may reach without naming them, as in `widgets[kind]`. */
function openNamespaces({ file, project }: Analysis): Node[] {
  const names = file.source
    .all('ImportNamespaceSpecifier')
    .flatMap(({ local }) => (file.bindings.of(local) ? local : []));
  return names.filter(
    (name) =>
      !usesOfPattern(file, name).every(memberUsedBy) && project.prover.definitions.of(file, name)?.kind === 'module',
  );
}

export function planCallers(analysis: Analysis): Callers {
  const { file, project, components } = analysis;
  const { prover } = project;
  if (analysis.fileExclusion || analysis.autoExclusion) return { handedOut: [], byHand: [] };
  // With one argument, a component can tell by itself.
  const looksLikeReacts = ({ arguments: given }: CallExpression): boolean =>
    project.hasReactCompiler === true || given.length > 1 || given.some(({ spread }) => spread);
  const callsIn = (uses: Use[]): Node[] =>
    uses.flatMap((use) =>
      use.kind === 'called' && looksLikeReacts(use.call) && unwrap(use.call.callee) === unwrap(use.at) ? use.at : [],
    );

  const handedOut = new Set(openNamespaces(analysis).map((name) => `...Object.values(${file.source.textOf(name)})`));
  const byHand = components.all.flatMap(({ fn }) => (fn.type === 'ClassMethod' ? [] : callsIn(usesOf(file, fn))));
  for (const { name, uses } of importedNames(analysis)) {
    const [calls, isGivenAway] = [callsIn(uses), uses.some((use) => handsOut(prover, file, use))];
    const found = calls.length || isGivenAway ? importedFunctionOf(prover, file, name) : undefined;
    const component = found && componentsOf(found.file).byFunction.get(found.fn);
    if (!component?.hasJsx) continue;
    byHand.push(...calls);
    if (isGivenAway && !component.wrappers.includes('block')) handedOut.add(file.source.textOf(name));
  }
  for (const call of file.source.all('CallExpression')) {
    const type = looksLikeReacts(call) && typeCalledBy(file, call);
    if (type) byHand.push(type);
  }
  return { handedOut: [...handedOut], byHand: [...new Set(byHand)] };
}
