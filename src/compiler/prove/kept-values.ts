// A component that is skipped keeps its last render's closures, and its hooks keep their values. This checks that
// nothing in those can change, as React would have shown it, or made it anew.
import { contains, isFunction, parametersOf, unwrap, walk } from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import { type File, functionAround } from '../source/file.ts';
import type { CallExpression, FunctionNode, Node } from '../source/syntax.ts';
import { STEADY_HOOKS } from './built-ins.ts';
import { callbackOf } from './callees.ts';
import type { Flow } from './flow.ts';
import { returnsPrimitive } from './primitives.ts';
import type { Prover } from './prover.ts';
import { goesOnlyTo } from './summary.ts';
import { tagsOf } from './tag-choices.ts';
import { type Use, usesOf, usesOfPattern } from './uses.ts';

export class KeptValues {
  private readonly prover: Prover;
  private readonly file: File;
  private readonly fn: FunctionNode;
  private readonly flow: Flow;
  private readonly asked = new Set<Binding>();

  constructor(prover: Prover, file: File, fn: FunctionNode) {
    this.prover = prover;
    this.file = file;
    this.fn = fn;
    this.flow = prover.flowOf(file, fn);
  }

  private isInRender(node: Node): boolean {
    const timings = this.flow.timingAt(node);
    return timings.has('render') || timings.has('unknown');
  }

  /** Whether it is no object that this render has made, which a handler could change and find changed. */
  isSettled(expression: Node): boolean {
    const node = unwrap(expression);
    if (isFunction(node) || node.type.startsWith('JSX') || this.prover.isPrimitive(this.file, node)) return true;
    switch (node.type) {
      case 'ConditionalExpression':
        return this.isSettled(node.consequent) && this.isSettled(node.alternate);
      case 'BinaryExpression':
        return this.isSettled(node.left) && this.isSettled(node.right);
      case 'MemberExpression':
        return this.holdsSettled(node.object);
      case 'CallExpression': {
        const callee = this.prover.calleeOf(this.file, node);
        if (callee.kind === 'react') return STEADY_HOOKS.has(callee.name);
        return callee.kind === 'method' && /^(at|find|get|slice)$/.test(callee.name) && this.isSettled(callee.receiver);
      }
      case 'Identifier':
        return this.isSettledVariable(this.file.bindings.of(node));
      default:
        return false;
    }
  }

  /** The same of its items or fields. */
  holdsSettled(expression: Node): boolean {
    const found = this.prover.definitions.of(this.file, expression);
    const node =
      found?.kind === 'written' && contains(this.fn, found.node) && found.file === this.file
        ? found.node
        : unwrap(expression);
    if (node.type === 'ArrayExpression') return node.elements.every((item) => !item || this.isSettled(item.expression));
    if (node.type === 'ObjectExpression')
      return node.properties.every((each) =>
        this.isSettled(
          each.type === 'SpreadElement' ? each.arguments : each.type === 'KeyValueProperty' ? each.value : each,
        ),
      );
    return this.isSettled(node);
  }

  private isSettledVariable(binding: Binding | undefined): boolean {
    if (!binding || !contains(this.fn, binding.identifier)) return true;
    if (binding.isReassigned || this.asked.has(binding)) return false;
    this.asked.add(binding);
    const isSettled = this.isSettledAtFirst(binding);
    this.asked.delete(binding);
    return isSettled;
  }

  private isSettledAtFirst({ identifier, value, declarations: [declaration] }: Binding): boolean {
    const parent = this.file.source.parentOf(identifier)!;
    const fallback =
      parent.type === 'AssignmentPatternProperty' ? parent.value : parent.type === 'AssignmentPattern' && parent.right;
    if (fallback && !this.isSettled(fallback)) return false;
    if (value) return this.isSettled(value);
    if (declaration.type === 'VariableDeclarator') return !!declaration.init && this.holdsSettled(declaration.init);
    const home = functionAround(this.file, identifier)!;
    if (home === this.fn) return true;
    // A callback's index, or an item of the list that it is called for.
    const { user: call } = this.file.bindings.userOf(home);
    if (call.type !== 'CallExpression' || !isFunction(home)) return false;
    const callee = this.prover.calleeOf(this.file, call);
    if (callbackOf(callee, call) !== home || !('name' in callee) || !/^(map|flatMap|Array\.from)$/.test(callee.name))
      return false;
    return parametersOf(home)[1] === identifier || (callee.kind === 'method' && this.holdsSettled(callee.receiver));
  }

  /** For a closure that outlives the render: what it takes from there that is not settled. */
  findUnsettledIn(closure: FunctionNode): Node | undefined {
    let found: Node | undefined;
    walk(closure, (node) => {
      const binding = this.file.bindings.of(node);
      if (binding && !contains(closure, binding.identifier) && !this.isSettledVariable(binding)) found ??= node;
    });
    return found;
  }

  keepsOnlyPrimitives(name: string, call: CallExpression): boolean {
    if (name === 'useMemo') return this.prover.isPrimitive(this.file, call);
    if (name === 'useRef') return usesOf(this.file, call).every((use) => this.isBlindToRef(use));
    if (name !== 'useState') return true;
    const [use, ...others] = usesOf(this.file, call);
    if (others.length || use?.kind !== 'destructured' || use.pattern.type !== 'ArrayPattern') return false;
    const setter = use.pattern.elements[1];
    const [first] = call.arguments;
    const isSwitch = first?.expression.type === 'BooleanLiteral';
    return (
      this.setsPrimitive(call) &&
      (!setter || usesOfPattern(this.file, setter).every((each) => this.isSafeForSetter(each, isSwitch)))
    );
  }

  private isBlindToRef(use: Use): boolean {
    if (!this.isInRender(use.at)) return true;
    return use.kind === 'attribute' && goesOnlyTo(this.flow.fatesAt(use.element, use.name), 'ref');
  }

  private setsPrimitive({ arguments: [first] }: CallExpression): boolean {
    const value = first && unwrap(first.expression);
    if (!value || first.spread) return !first;
    return isFunction(value)
      ? returnsPrimitive(this.prover, this.file, value)
      : this.prover.isPrimitive(this.file, value);
  }

  /** A library's `onOpenChange` or `onCheckedChange` gives a switch its next state. */
  private isSafeForSetter(use: Use, isSwitch: boolean): boolean {
    if (use.kind === 'called') return this.setsPrimitive(use.call);
    if (use.kind !== 'attribute' || use.element.type !== 'JSXElement' || !isSwitch) return false;
    const isComponent = tagsOf(this.file, use.element).every(({ kind }) => kind === 'named');
    return isComponent && goesOnlyTo(this.flow.fatesAt(use.element, use.name), 'newest');
  }
}
