// Checks that a function depends on nothing but its arguments, and does nothing but return. It holds the code to a closed
// world: every value in it comes from the arguments, a trusted constant or a built-in. All else is a doubt.
import {
  isFunction,
  isSuspending,
  isVariable,
  contains,
  memberNameOf,
  runningChildrenOf,
  unwrap,
  walk,
} from '../source/ast.ts';
import { type File, functionAround, quote } from '../source/file.ts';
import { writtenBy } from '../source/patterns.ts';
import type { CallExpression, FunctionNode, JSXElement, Node, NodeOf } from '../source/syntax.ts';
import * as builtIns from './built-ins.ts';
import { type Callee, callbackOf, globalNameOf } from './callees.ts';
import { doubtAboutConstant } from './constants.ts';
import type { Flow } from './flow.ts';
import { isInCatalogue, packageNameOf } from './packages.ts';
import type { Prover } from './prover.ts';
import type { Doubt } from './summary.ts';

/** What a function does while it runs, for the proof of steadiness to go on with. */
export interface Body {
  /** Absent if it is pure but for its `hooks`. */
  doubt?: Doubt;
  hooks: { name: string; call: CallExpression }[];
  elements: JSXElement[];
  /** The functions that it makes, whether they run in the render or not. */
  closures: FunctionNode[];
  /** The app's other functions that it calls. */
  helpers: { file: File; fn: FunctionNode }[];
}

/** Syntax that does nothing but what its parts do. */
const PLAIN = new RegExp(
  `^(\\w+Literal|TemplateElement|\\w*Pattern(Property)?|RestElement|Parameter|FunctionBody|Variable\\w+|Computed|SpreadElement|KeyValueProperty|SwitchCase|CatchClause|JSX\\w+|Ts\\w+(Expression|Assertion)|TsInstantiation|` +
    `(Array|Object|Unary|Update|Binary|Assignment|Conditional|Sequence|Parenthesis|OptionalChaining)Expression|` +
    `(Block|Expression|Return|If|Switch|For|ForIn|ForOf|While|DoWhile|Break|Continue|Empty|Labeled|Throw|Try)Statement)$`,
);

/** The app's own data, which may change, but not by being read: it has no methods of its own, and no RegExp. */
function isPassiveState(prover: Prover, file: File, reference: Node): boolean {
  const found = prover.definitions.of(file, reference);
  if (found?.kind !== 'written' || isFunction(found.node)) return false;
  const { file: home, node: value } = found;
  function mayRunCode(node: Node): boolean {
    if (node.type === 'KeyValueProperty') return isFunction(unwrap(node.value));
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression')
      return /^(RegExpLiteral|(Method|Getter)Property|ClassExpression)$/.test(node.type);
    const callee = prover.calleeOf(home, node);
    const isBuiltIn =
      callee.kind === 'global'
        ? !/^(RegExp|Proxy)$/.test(callee.name)
        : callee.kind === 'method' && builtIns.isPureMethod(callee.name);
    return !isBuiltIn && !prover.isPrimitive(home, node);
  }
  let isPassive = true;
  walk(value, (node) => (isPassive &&= !mayRunCode(node)));
  return isPassive;
}

class PurityCheck {
  readonly body: Body = { hooks: [], elements: [], closures: [], helpers: [] };
  private readonly prover: Prover;
  private readonly file: File;
  private readonly fn: FunctionNode;
  private readonly flow: Flow;
  private readonly mayReadState: boolean;

  constructor(prover: Prover, file: File, fn: FunctionNode, mayReadState = false) {
    this.mayReadState = mayReadState;
    this.prover = prover;
    this.file = file;
    this.fn = fn;
    this.flow = prover.flowOf(file, fn);
  }

  private doubt(at: Node, verb: string, more?: Partial<Doubt>): void {
    this.body.doubt ??= { file: this.file, at, reason: `${verb} ${quote(this.file, at)}`, ...more };
  }

  visit(node: Node): void {
    if (this.body.doubt) return;
    if (isFunction(node)) return this.visitFunction(node);
    switch (node.type) {
      case 'Identifier':
      case 'MemberExpression':
        return this.visitReference(node);
      case 'CallExpression':
        return this.visitCall(node);
      case 'NewExpression':
        return this.visitNew(node);
      case 'JSXElement':
        this.body.elements.push(node);
        return [...node.opening.attributes, ...node.children].forEach((part) => this.visit(part));
    }
    if (!PLAIN.test(node.type)) return this.doubt(node, 'uses');
    for (const target of writtenBy(node)) {
      const isOwn = target.type === 'MemberExpression' ? this.isOwnObject(target.object) : this.isOwnVariable(target);
      if (!isOwn) this.doubt(target, 'changes');
    }
    for (const child of runningChildrenOf(node)) this.visit(child);
  }

  private visitFunction(fn: FunctionNode): void {
    if (fn !== this.fn) this.body.closures.push(fn);
    const timings = this.flow.timingOf(fn);
    if (!timings.has('render') && !timings.has('unknown')) return;
    if (isSuspending(fn)) return this.doubt(fn, 'waits in');
    const name = 'identifier' in fn ? fn.identifier : undefined;
    for (const child of runningChildrenOf(fn)) if (child !== name) this.visit(child);
  }

  private isOwnVariable(node: Node): boolean {
    const binding = this.file.bindings.of(node);
    if (!binding || !contains(this.fn, binding.identifier) || binding.value === this.fn) return false;
    // A closure that is kept would write into the variable of an earlier render.
    return (
      !this.flow.timingAt(node).has('kept') ||
      functionAround(this.file, node) === functionAround(this.file, binding.identifier)
    );
  }

  /** Whether this very call has made the object. */
  private isOwnObject(expression: Node): boolean {
    const node = unwrap(expression);
    if (/^(Array|Object|New)Expression$/.test(node.type)) return true;
    if (node.type === 'CallExpression') {
      const callee = this.prover.calleeOf(this.file, node);
      if (callee.kind === 'global')
        return /^(Array(\.\w+)?|Object\.(entries|fromEntries|keys|values))$/.test(callee.name);
      if (callee.kind !== 'method') return false;
      return (
        builtIns.METHODS_GIVING_ARRAY.has(callee.name) ||
        (/^(fill|reverse|sort)$/.test(callee.name) && this.isOwnObject(callee.receiver))
      );
    }
    const binding = this.isOwnVariable(node) ? this.file.bindings.of(node) : undefined;
    return (
      !!binding?.value &&
      !binding.isReassigned &&
      !contains(binding.value, node) &&
      binding.value.span.start < node.span.start &&
      this.isOwnObject(binding.value)
    );
  }

  private visitReference(node: NodeOf<'Identifier' | 'MemberExpression'>): void {
    const { file, prover } = this;
    if (node.type === 'Identifier' && !isVariable(node)) return;
    const global = globalNameOf(file, node);
    if (global !== undefined && builtIns.CONSTANT_GLOBAL.test(global)) return;
    if (node.type === 'MemberExpression') {
      const owner = prover.definitions.of(file, node.object);
      const isExport = (owner?.kind === 'module' || owner?.kind === 'package') && memberNameOf(node) !== undefined;
      if (!isExport) return runningChildrenOf(node).forEach((child) => this.visit(child));
    }
    if (global !== undefined) return this.doubt(node, 'uses');
    const binding = file.bindings.of(node);
    const isOwn = binding && contains(this.fn, binding.identifier) && binding.value !== this.fn;
    // To an inner function, the constants of the call around it are as good as arguments.
    const isOfOuterCall =
      binding &&
      !binding.isTopLevel &&
      !binding.isReassigned &&
      binding.value !== this.fn &&
      prover.isInFunction(file, binding.identifier);
    if (isOwn || isOfOuterCall || (this.mayReadState && isPassiveState(prover, file, node))) return;
    this.body.doubt ??= doubtAboutConstant(prover, this.flow, file, node);
  }

  private visitNew(node: NodeOf<'NewExpression'>): void {
    const name = globalNameOf(this.file, node.callee) ?? '';
    const given = node.arguments ?? [];
    const readsClock = name === 'Date' && (!given.length || given[0].spread);
    if (!builtIns.PURE_CONSTRUCTOR.test(name) || readsClock) this.doubt(node, 'uses');
    for (const { expression } of given) this.visit(expression);
  }

  private visitCall(call: CallExpression): void {
    const callee = this.prover.calleeOf(this.file, call);
    this.checkCallee(callee, call.callee, call);
    const callback = callbackOf(callee, call);
    // `replace` takes a text or a function there.
    const isCalled = callback && !isFunction(unwrap(callback)) && !this.prover.isPrimitive(this.file, callback);
    if (isCalled) this.checkCallee(this.prover.calleeOf(this.file, { callee: callback }), callback);
    for (const { expression } of call.arguments) if (!isCalled || expression !== callback) this.visit(expression);
  }

  /** Without `call`, a built-in calls it. */
  private checkCallee(callee: Callee, at: Node, call?: CallExpression): void {
    switch (callee.kind) {
      case 'global':
        if (builtIns.GLOBAL_GIVING_PRIMITIVE.test(callee.name) || builtIns.GLOBAL_GIVING_OBJECT.test(callee.name))
          return;
        return this.doubt(at, 'calls');
      case 'react':
        if (call && builtIns.STEADY_HOOKS.has(callee.name))
          return void this.body.hooks.push({ name: callee.name, call });
        return builtIns.PURE_REACT_EXPORTS.has(callee.name) ? undefined : this.doubt(at, 'calls');
      case 'package': {
        const { specifier } = callee.used;
        if (callee.isPure) return this.checkMadeFunction(at);
        const reason = `calls ${quote(this.file, at)} from ${specifier}`;
        return this.doubt(at, '', {
          reason,
          ...(!isInCatalogue(callee.used) && { packageName: packageNameOf(specifier) }),
        });
      }
      case 'function':
        if (callee.file === this.file && contains(this.fn, callee.fn))
          return isFunction(unwrap(at)) ? this.visit(at) : undefined;
        this.body.helpers.push(callee);
        return void (this.body.doubt ??= this.prover.summaryOf(callee.file, callee.fn)[
          this.mayReadState ? 'effect' : 'impurity'
        ]);
      case 'method':
        if (!call || !this.isPureMethodCall(callee, call)) this.doubt(at, 'calls');
        return this.visit(callee.receiver);
      default:
        return this.doubt(at, 'calls');
    }
  }

  /** What a factory such as `cva` makes is only as constant as what it was given. */
  private checkMadeFunction(at: Node): void {
    if (this.prover.definitions.of(this.file, at)?.kind === 'written') this.visit(at);
  }

  private isPureMethodCall({ name, receiver }: Callee & { kind: 'method' }, call: CallExpression): boolean {
    if (builtIns.CHANGING_METHODS.has(name)) return this.isOwnObject(receiver);
    if (name !== 'format' && name !== 'formatToParts') return builtIns.isPureMethod(name);
    // Given undefined, a formatter of dates reads the clock.
    const made = this.prover.definitions.of(this.file, receiver);
    const maker =
      made?.kind === 'written' && 'callee' in made.node ? globalNameOf(made.file, made.node.callee) : undefined;
    const given = call.arguments[0] && this.prover.definitions.of(this.file, call.arguments[0].expression);
    return (
      /^Intl\.(?!DateTime)/.test(maker ?? '') || (given?.kind === 'written' && given.node.type === 'NewExpression')
    );
  }
}

export function readBody(prover: Prover, file: File, fn: FunctionNode, mayReadState = false): Body {
  const check = new PurityCheck(prover, file, fn, mayReadState);
  check.visit(fn);
  return check.body;
}
