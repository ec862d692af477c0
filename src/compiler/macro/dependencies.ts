// Works out which of the file's declarations a macro needs, and refuses anything known only at run time.
import { isMacroCall } from '../source/api.ts';
import { contains, isAsync, isVariable, parameterListOf, runningChildrenOf } from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import { ancestorsOf, type File } from '../source/file.ts';
import { mutationsOf } from '../source/mutations.ts';
import type { Identifier, Node } from '../source/syntax.ts';
import { AVAILABLE_GLOBALS } from './realm.ts';
import { Refusal } from './refusal.ts';

export interface Dependencies {
  declarations: Node[];
  /** The callees of the macros nested in the expression or in those declarations. */
  macroCallees: Node[];
}

const TOP_OF_SCOPE = /^(Module|FunctionBody|ExportDeclaration)$/;

const runtimeValue = (detail: string): Refusal => new Refusal('runtime-value', detail);

function checkGlobal(name: string): void {
  if (AVAILABLE_GLOBALS.has(name)) return;
  if (name === 'require') throw new Refusal('import', '`require()`');
  if (name === 'Promise') throw new Refusal('no-literal', 'a promise');
  throw new Refusal(/^(performance|crypto|Temporal)$/.test(name) ? 'impure' : 'runtime-value', `\`${name}\``);
}

/** The keyword, if the node takes its meaning from the function around it. */
function contextualKeyword(node: Node): string | undefined {
  if (node.type === 'Identifier') return isVariable(node) && node.value === 'arguments' ? 'arguments' : undefined;
  if (node.type === 'MetaProperty') return node.kind === 'new.target' ? node.kind : undefined;
  return /^(This|Await|Yield)Expression$|^Super$/.exec(node.type)?.[0].replace('Expression', '').toLowerCase();
}

const hasOwnContext = (node: Node): boolean =>
  parameterListOf(node) ? node.type !== 'ArrowFunctionExpression' : /^(Class|[GS]etterProperty)/.test(node.type);

function checkSyntax(node: Node, root: Node, file: File): void {
  if (node.type === 'Import') throw new Refusal('import', '`import()`');
  if (node.type === 'MetaProperty' && node.kind === 'import.meta') throw runtimeValue('`import.meta`');
  if (node.type.startsWith('JSX')) throw new Refusal('no-literal', 'JSX');
  // Refused unseen: a rejection or an endless chain of promises would outlive the time limit.
  if (isAsync(node)) throw new Refusal('no-literal', 'the promise of an async function');
  const keyword = contextualKeyword(node);
  if (keyword && !ancestorsOf(file, node).some((ancestor) => hasOwnContext(ancestor) && contains(root, ancestor))) {
    throw runtimeValue(`\`${keyword}\``);
  }
}

function isConstantDeclaration({ identifier }: Binding, declaration: Node, file: File): boolean {
  const parent = file.source.parentOf(declaration)!;
  if (declaration.type === 'TsEnumDeclaration') return true;
  if (declaration.type === 'VariableDeclarator') {
    // A `var` in a nested block may never be given its value.
    const isVar = parent.type === 'VariableDeclaration' && parent.kind === 'var';
    return Boolean(declaration.init) && (!isVar || TOP_OF_SCOPE.test(file.source.parentOf(parent)!.type));
  }
  const isStatement = declaration.type.endsWith('Declaration') || parent.type === 'ExportDefaultDeclaration';
  return isStatement && 'identifier' in declaration && declaration.identifier === identifier;
}

function constantDeclarationOf(binding: Binding, file: File): Node {
  const [declaration, ...others] = binding.declarations;
  const name = `\`${binding.identifier.value}\``;
  if (/Import/.test(declaration.type)) throw new Refusal('import', name);
  if (others.length || binding.isReassigned) throw runtimeValue(`${name}, which is reassigned`);
  if (!isConstantDeclaration(binding, declaration, file)) throw runtimeValue(name);
  return declaration;
}

export function dependenciesOf(file: File, expression: Node): Dependencies {
  const isMacro = (node: Node): boolean => isMacroCall(file.bindings, node);
  const needed = new Map<Binding, Node>();
  const roots = new Set([expression]);
  const macroCallees: Node[] = [];

  function use(identifier: Identifier, root: Node): void {
    const { value: name } = identifier;
    const binding = file.bindings.of(identifier);
    if (name === 'arguments') return;
    if (!binding) {
      // SWC does not resolve one member of an enum that is named by another.
      if (root.type !== 'TsEnumDeclaration' || !root.members.some(({ id }) => id.value === name)) checkGlobal(name);
    } else if (!needed.has(binding) && !binding.declarations.every((declaration) => contains(root, declaration))) {
      needed.set(binding, constantDeclarationOf(binding, file));
      roots.add(needed.get(binding)!);
    }
  }

  for (const root of roots) {
    const pending = [root];
    for (let node; (node = pending.pop());) {
      checkSyntax(node, root, file);
      if (node.type === 'Identifier' && isVariable(node)) use(node, root);
      const callee = node.type === 'CallExpression' && isMacro(node) && node.callee;
      if (callee) macroCallees.push(callee);
      for (const child of runningChildrenOf(node).reverse()) if (child !== callee) pending.push(child);
    }
  }

  /** Whether the app can run this code too, or only the macro does, as with a private cache. */
  function runsOutside(node: Node, seen = new Set<Node>()): boolean {
    const ancestors = ancestorsOf(file, node);
    const root = [node, ...ancestors].find((ancestor) => roots.has(ancestor));
    if (!root) return !ancestors.some(isMacro);
    if (seen.has(root) || !ancestors.some((ancestor) => parameterListOf(ancestor) && contains(root, ancestor)))
      return false;
    seen.add(root);
    return [...needed].some(
      ([binding, declaration]) => declaration === root && binding.references.some((use) => runsOutside(use, seen)),
    );
  }

  for (const binding of needed.keys()) {
    if (mutationsOf(binding, file).some((mutation) => runsOutside(mutation))) {
      throw runtimeValue(`\`${binding.identifier.value}\`, which other code changes`);
    }
  }
  return { declarations: [...new Set(needed.values())], macroCallees };
}
