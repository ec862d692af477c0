// Finds the functions that are components, and those of them that the source passes to `block()`.
import { type Wrapper, wrapperOf } from '../source/api.ts';
import { bodyOf, isFunction, lastNameOf, unwrap } from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import type { File } from '../source/file.ts';
import type { CallExpression, FunctionNode, Node } from '../source/syntax.ts';

export interface Component {
  fn: FunctionNode;
  name: string;
  /** The function with the `memo`, `forwardRef` and `block` calls directly around it. */
  outermost: Node;
  wrappers: Wrapper[];
  /** The names it goes by. */
  bindings: Binding[];
  isExplicit: boolean;
  hasJsx: boolean;
}

/** Where a reference to a component leads, through names and wrappers. */
export interface Resolution {
  end: Node;
  binding?: Binding;
  calls: CallExpression[];
}

export function resolve({ bindings }: File, reference: Node): Resolution {
  const calls: CallExpression[] = [];
  const seen = new Set<Node>();
  for (let end = unwrap(reference); ;) {
    const binding = bindings.of(end);
    let next: Node | undefined = binding?.isReassigned ? undefined : binding?.value;
    if (end.type === 'CallExpression' && wrapperOf(bindings, end)) {
      calls.push(end);
      next = end.arguments[0]?.expression;
    }
    if (!next || seen.has(next)) return { end, binding, calls };
    seen.add(next);
    end = unwrap(next);
  }
}

function describe({ bindings }: File, fn: FunctionNode): Component & { isDefaultExport: boolean } {
  const wrappers: Wrapper[] = [];
  let outermost: Node = fn;
  let { user, used } = bindings.userOf(fn);
  while (user.type === 'CallExpression' && user.arguments[0]?.expression === used && wrapperOf(bindings, user)) {
    wrappers.push(wrapperOf(bindings, user)!);
    ({ user, used } = bindings.userOf((outermost = user)));
  }
  const identifiers = [user.type === 'VariableDeclarator' && user.id, 'identifier' in fn && fn.identifier];
  const names = identifiers.flatMap((identifier) => (identifier && bindings.of(identifier)) || []);
  const isDefaultExport = user.type.startsWith('ExportDefault');
  const name = names[0]?.identifier.value ?? (isDefaultExport ? 'default' : 'anonymous');
  return { fn, name, outermost, wrappers, bindings: names, isExplicit: false, hasJsx: false, isDefaultExport };
}

export function blockCallsIn({ source, bindings }: File): CallExpression[] {
  return source.all('CallExpression').filter((call) => wrapperOf(bindings, call) === 'block');
}

/** Whether code that is out of sight may get hold of the function, to call it or to render it in a list. */
export function isExposed({ source, bindings }: File, component: Component): boolean {
  const { user } = bindings.userOf(component.outermost);
  const holder = user.type === 'VariableDeclarator' ? source.parentOf(source.parentOf(user)!)! : user;
  const isTag = (reference: Node): boolean => source.parentOf(reference)!.type === 'JSXOpeningElement';
  const isOnlyDeclared = /^(Module|FunctionBody)$/.test(holder.type);
  return !isOnlyDeclared || !component.bindings.every(({ references }) => references.every(isTag));
}

export class Components {
  readonly byFunction = new Map<Node, Component>();
  private readonly file: File;

  constructor(file: File) {
    this.file = file;
    const { all, parentOf } = file.source;
    const explicit = new Set<Node>(blockCallsIn(file).map((call) => resolve(file, call).end));
    for (const fn of all('FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression')) {
      if (!bodyOf(fn)) continue;
      const component = describe(file, fn);
      const { user } = file.bindings.userOf(component.outermost);
      // What another wrapper does with a function, and with the JSX that it returns, is unknown.
      const isNamed = /^[A-Z]/.test(component.name) && user.type !== 'CallExpression';
      const isAnonymousDefault = component.isDefaultExport && !component.bindings.length;
      component.isExplicit = explicit.has(fn);
      if (component.isExplicit || component.wrappers.length || isNamed || isAnonymousDefault) {
        this.byFunction.set(fn, component);
      }
    }
    for (const fn of all('ClassMethod')) {
      if (lastNameOf(fn.key) !== 'render' || !bodyOf(fn)) continue;
      const owner = parentOf(fn)!;
      const identifier = 'identifier' in owner ? owner.identifier : null;
      this.byFunction.set(fn, { ...describe(file, fn), name: identifier?.value ?? 'anonymous' });
    }
    for (const element of all('JSXElement', 'JSXFragment')) {
      const isInner = parentOf(element)!.type === 'JSXElement';
      if (!isInner) Object.assign(this.around(element) ?? {}, { hasJsx: true });
    }
  }

  /** In source order. */
  get all(): Component[] {
    return [...this.byFunction.values()].sort((a, b) => a.fn.span.start - b.fn.span.start);
  }

  around(node: Node): Component | undefined {
    const parent = this.file.source.parentOf(node);
    return parent && ((isFunction(parent) && this.byFunction.get(parent)) || this.around(parent));
  }
}

const componentsByFile = new WeakMap<File, Components>();

export function componentsOf(file: File): Components {
  return componentsByFile.get(file) ?? componentsByFile.set(file, new Components(file)).get(file)!;
}
