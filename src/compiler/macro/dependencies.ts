// Works out which of the file's declarations a macro needs, and refuses anything known only at run time.
import { childrenOf, contains, isFunction, isVariable, type Binding, type Bindings, type Syntax } from './bindings.ts';
import { isReassigned, mutationsOf } from './mutations.ts';
import { AVAILABLE_GLOBALS } from './realm.ts';
import { Refusal } from './refusal.ts';

export interface Dependencies {
  declarations: Syntax[];
  /** The callees of the macros nested in the expression or in those declarations. */
  macroCallees: Syntax[];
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
function contextualKeyword(node: Syntax): string | undefined {
  if (node.type === 'Identifier') return isVariable(node) && node.value === 'arguments' ? 'arguments' : undefined;
  if (node.kind === 'new.target') return node.kind;
  return /^(This|Await|Yield)Expression$|^Super$/.exec(node.type!)?.[0].replace('Expression', '').toLowerCase();
}

const hasOwnContext = (node: Syntax): boolean =>
  isFunction(node) ? node.type !== 'ArrowFunctionExpression' : /^(Class|[GS]etterProperty)/.test(node.type!);

function checkSyntax(node: Syntax, root: Syntax, file: Bindings): void {
  if (node.type === 'Import') throw new Refusal('import', '`import()`');
  if (node.kind === 'import.meta') throw runtimeValue('`import.meta`');
  if (node.type?.startsWith('JSX')) throw new Refusal('no-literal', 'JSX');
  // Refused unseen: a rejection or an endless chain of promises would outlive the time limit.
  if (node.async) throw new Refusal('no-literal', 'the promise of an async function');
  const keyword = contextualKeyword(node);
  if (keyword && !file.ancestorsOf(node).some((ancestor) => hasOwnContext(ancestor) && contains(root, ancestor))) {
    throw runtimeValue(`\`${keyword}\``);
  }
}

function isConstantDeclaration({ name }: Binding, declaration: Syntax, file: Bindings): boolean {
  const parent = file.parentOf(declaration);
  if (declaration.type === 'TsEnumDeclaration') return true;
  if (declaration.type === 'VariableDeclarator') {
    // A `var` in a nested block may never be given its value.
    return Boolean(declaration.init) && (parent.kind !== 'var' || TOP_OF_SCOPE.test(file.parentOf(parent).type!));
  }
  const isStatement = declaration.type?.endsWith('Declaration') || parent.type === 'ExportDefaultDeclaration';
  return isStatement === true && declaration.identifier?.value === name;
}

function constantDeclarationOf(binding: Binding, file: Bindings): Syntax {
  const [declaration, ...others] = binding.declarations;
  const name = `\`${binding.name}\``;
  if (/Import/.test(declaration.type!)) throw new Refusal('import', name);
  if (others.length || isReassigned(binding, file)) throw runtimeValue(`${name}, which is reassigned`);
  if (!isConstantDeclaration(binding, declaration, file)) throw runtimeValue(name);
  return declaration;
}

export function dependenciesOf(expression: Syntax, file: Bindings, isMacro: (node: Syntax) => boolean): Dependencies {
  const needed = new Map<Binding, Syntax>();
  const roots = new Set([expression]);
  const macroCallees: Syntax[] = [];

  function use(identifier: Syntax, root: Syntax): void {
    const binding = file.bindingOf(identifier);
    if (needed.has(binding) || identifier.value === 'arguments') return;
    if (!binding.declarations.length) {
      // SWC does not resolve one member of an enum that is named by another.
      if (!root.members?.some((member: Syntax) => member.id.value === binding.name)) checkGlobal(binding.name);
    } else if (!binding.declarations.every((declaration) => contains(root, declaration))) {
      needed.set(binding, constantDeclarationOf(binding, file));
      roots.add(needed.get(binding)!);
    }
  }

  for (const root of roots) {
    const pending = [root];
    for (let node; (node = pending.pop());) {
      checkSyntax(node, root, file);
      if (isVariable(node)) use(node, root);
      const callee = isMacro(node) && node.callee;
      if (callee) macroCallees.push(callee);
      for (const child of childrenOf(node).reverse()) if (child !== callee) pending.push(child);
    }
  }

  /** Whether the app can run this code too, or only the macro does, as with a private cache. */
  function runsOutside(node: Syntax, seen = new Set<Syntax>()): boolean {
    const ancestors = file.ancestorsOf(node);
    const root = [node, ...ancestors].find((ancestor) => roots.has(ancestor));
    if (!root) return !ancestors.some(isMacro);
    if (seen.has(root) || !ancestors.some((ancestor) => isFunction(ancestor) && contains(root, ancestor))) return false;
    seen.add(root);
    return [...needed].some(
      ([binding, declaration]) => declaration === root && binding.references.some((use) => runsOutside(use, seen)),
    );
  }

  for (const binding of needed.keys()) {
    if (mutationsOf(binding, file).some((mutation) => runsOutside(mutation))) {
      throw runtimeValue(`\`${binding.name}\`, which other code changes`);
    }
  }
  return { declarations: [...new Set(needed.values())], macroCallees };
}
