// Checks that a function, or a constant's initial value, depends on nothing but its arguments and does nothing but
// return. A component may also use the hooks that keep no hidden input. All that is not listed here is a doubt.
import * as builtIns from './built-ins.ts';
import { isHandlerName } from '../../rules/names.ts';
import { isReacts, wrapperOf } from '../source/api.ts';
import {
  contains,
  isAsync,
  isFunction,
  isVariable,
  lastNameOf,
  rootOf,
  runningChildrenOf,
  unwrap,
} from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import { ancestorsOf, type File, quote, quoteTag } from '../source/file.ts';
import { attributesOf, hostTagOf, isLiteral, nameOf, REWRITTEN_PROP, valueOf } from '../source/jsx.ts';
import { writtenBy } from '../source/patterns.ts';
import type { CallExpression, JSXElement, MemberExpression, Node, NodeOf } from '../source/syntax.ts';
import type { Definitions } from './definitions.ts';
import { mayMakeUnsteadyElement } from './element-hooks.ts';
import { findLateUse, isOnlyAHandler } from './handlers.ts';
import { isListedAs } from './packages.ts';
import { isTrait, type Proof, unproved } from './proof.ts';
import { tagChoicesOf } from './tag-choices.ts';

/** Answers for the names that the code takes from its file. */
export interface Surroundings {
  definitions: Definitions;
  proveTag(file: File, name: Node): Proof;
  proveValue(file: File, reference: Node): Proof;
  isOptedOut(file: File, fn: Node): boolean;
}

const NEVER_PURE =
  /^(Await|Yield|This|TaggedTemplate|Class)Expression$|^(ClassDeclaration|[GS]etterProperty|MetaProperty|Import)$/;
const FIELD_PROPS = ['value', 'checked'];

class PurityCheck {
  readonly unsteadyWith = new Set<string>();
  private readonly file: File;
  private readonly code: Node;
  private readonly around: Surroundings;

  constructor(file: File, code: Node, around: Surroundings) {
    this.file = file;
    this.code = code;
    this.around = around;
  }

  /** Throws the failed proof. */
  visit(node: Node): void {
    if (NEVER_PURE.test(node.type)) this.doubt(node, 'uses');
    if (node.type === 'Identifier') return this.visitName(node);
    if (node.type === 'MemberExpression') return this.visitMember(node);
    if (node.type === 'JSXElement') return this.visitElement(node);
    if (node.type === 'CallExpression') this.checkCall(node);
    if (node.type === 'NewExpression') return this.visitNew(node);
    // A regular expression that is kept remembers where it last matched.
    if (node.type === 'RegExpLiteral' && /[gy]/.test(node.flags) && !this.functionAround(node))
      this.doubt(node, 'uses');
    if ('key' in node && node.type.endsWith('PatternProperty') && lastNameOf(node.key) === 'current')
      this.doubt(node, 'reads');
    if (isFunction(node) && !this.runsInRender(node)) return;
    for (const target of writtenBy(node)) if (!this.isOwn(target, node)) this.doubt(target, 'changes');
    for (const child of runningChildrenOf(node)) this.visit(child);
  }

  private doubt(at: Node, verb: string): never {
    throw unproved(this.file, at, `${verb} ${quote(this.file, at)}`);
  }

  private require(proof: Proof): readonly string[] {
    if (proof.doubt) throw proof;
    return proof.unsteadyWith;
  }

  private localOf(node: Node): Binding | undefined {
    const binding = this.file.bindings.of(node);
    return binding && contains(this.code, binding.identifier) ? binding : undefined;
  }

  /** The callback of an array's method counts as part of its caller. */
  private functionAround(node: Node): Node | undefined {
    return ancestorsOf(this.file, node).find((ancestor) => {
      const user =
        isFunction(ancestor) || ancestor.type === 'MethodProperty' ? this.file.source.parentOf(ancestor)! : undefined;
      return user && !(user.type === 'CallExpression' && builtIns.PURE_METHODS.has(lastNameOf(user.callee) ?? ''));
    });
  }

  /** Whether `target` is a variable of the running call, or part of an object that this call has made. */
  private isOwn(target: Node, write: Node, isObject = target.type !== 'Identifier'): boolean {
    const holder = isObject && target.type === 'MemberExpression' ? unwrap(target.object) : target;
    const binding = this.localOf(holder);
    if (!binding || this.functionAround(binding.identifier) !== this.functionAround(write)) return false;
    return (
      !isObject ||
      (!binding.isReassigned && /^(Array|Object)Expression$/.test(binding.value ? unwrap(binding.value).type : ''))
    );
  }

  private runsInRender(fn: Node & Parameters<typeof findLateUse>[1]): boolean {
    if (this.around.isOptedOut(this.file, fn)) throw unproved(this.file, fn, 'is opted out');
    if (fn === this.code || !isOnlyAHandler(this.file, fn)) return !isAsync(fn) || this.doubt(fn, 'waits in');
    const late = findLateUse(this.file, fn, this.code);
    return late ? this.doubt(late, 'has a handler that keeps') : false;
  }

  private useValue(reference: Node): void {
    if (mayMakeUnsteadyElement(this.file, this.around.definitions, reference))
      this.doubt(reference, 'may make a field with');
    for (const name of this.require(this.around.proveValue(this.file, reference))) this.unsteadyWith.add(name);
  }

  private visitName(name: Node & { value: string }): void {
    if (!isVariable(name) || this.localOf(name)) return;
    if (this.file.bindings.of(name)) this.useValue(name);
    else if (!builtIns.PURE_GLOBALS.has(name.value)) this.doubt(name, 'uses');
  }

  private visitMember(member: MemberExpression): void {
    const { file, around } = this;
    const root = rootOf(member);
    if (lastNameOf(member) === 'current') this.doubt(member, 'reads');
    if (root.type === 'Identifier' && !file.bindings.of(root)) {
      return void (builtIns.PURE_GLOBAL_MEMBER.test(file.source.textOf(member)) || this.doubt(member, 'uses'));
    }
    const binding = this.localOf(root) ? undefined : file.bindings.of(root);
    // The names of a CSS module's classes are fixed at build time.
    const isStyleSheet = /\.module\.(s?css|sass|less)$/.test(binding?.imported?.from ?? '');
    const owner = binding && !isStyleSheet ? around.definitions.of(file, member.object) : undefined;
    if (member.property.type === 'Computed' && owner?.kind === 'package' && isListedAs('steadyTables', owner))
      return this.visit(member.property.expression);
    if (owner && (owner.kind !== 'written' || isFunction(owner.node))) return this.useValue(member);
    if (!isStyleSheet) this.visit(member.object);
    if (member.property.type === 'Computed') this.visit(member.property.expression);
  }

  private visitNew(node: NodeOf<'NewExpression'>): void {
    const name = this.file.source.textOf(node.callee);
    const isPure = builtIns.PURE_CONSTRUCTOR.test(name) && !this.file.bindings.of(rootOf(node.callee));
    if (!isPure || (builtIns.NEEDS_AN_ARGUMENT.test(name) && !node.arguments?.length)) this.doubt(node, 'uses');
    for (const { expression } of node.arguments ?? []) this.visit(expression);
  }

  /** Every function that can be reached from a constant has been proved. One from the props has not. */
  private comesFromConstant(expression: Node, depth = 0): boolean {
    const root = rootOf(expression);
    if (root.type === 'CallExpression') {
      return !isReacts(this.file.bindings, root.callee, /./) && this.comesFromConstant(root.callee, depth);
    }
    const local = this.localOf(root);
    if (!local) return root.type === 'Identifier';
    const [declaration] = local.declarations;
    if (local.isReassigned || depth > 5) return false;
    if (local.value && isFunction(unwrap(local.value))) return root === unwrap(expression);
    return (
      declaration.type === 'VariableDeclarator' &&
      !!declaration.init &&
      this.comesFromConstant(declaration.init, depth + 1)
    );
  }

  private checkCall(call: CallExpression): void {
    const { bindings } = this.file;
    const callee = unwrap(call.callee);
    const [first, second] = call.arguments.map(({ expression }) => unwrap(expression));
    // A comparator is the app's code, and would see other props. State that is an object may be changed in place.
    if (wrapperOf(bindings, call) && second) this.doubt(second, 'has');
    const isPrimitive = first && isLiteral(first) && first.type !== 'NullLiteral';
    if (isReacts(bindings, callee, 'useState') && !isPrimitive) this.doubt(call, 'may keep an object in');

    const method = callee.type === 'MemberExpression' ? lastNameOf(callee) : undefined;
    if (callee.type === 'MemberExpression' && builtIns.ARRAY_CHANGING_METHODS.has(method!)) {
      const array = unwrap(callee.object);
      const isCopy =
        array.type === 'CallExpression' &&
        /^(Array|concat|entries|filter|from|keys|map|slice|split)$/.test(lastNameOf(array.callee) ?? '');
      if (!isCopy && array.type !== 'ArrayExpression' && !this.isOwn(array, call, true)) this.doubt(callee, 'calls');
    } else if (builtIns.PURE_METHODS.has(method!)) {
      if (builtIns.NEEDS_AN_ARGUMENT.test(method!) && !first) this.doubt(call, 'uses');
    } else if (!this.comesFromConstant(callee)) {
      this.doubt(callee, 'calls');
    }
  }

  /** The props that would make the element unsteady. */
  private checkTag(element: JSXElement): readonly string[] {
    const { file } = this;
    const tag = hostTagOf(element);
    return (tag ? [{ kind: 'host', tag } as const] : tagChoicesOf(file, element.opening.name)).flatMap((choice) => {
      if (choice.kind === 'named')
        return this.localOf(rootOf(choice.node)) ? [] : this.require(this.around.proveTag(file, choice.node));
      if (choice.kind === 'host' && builtIns.FIELD_TAG.test(choice.tag)) {
        throw unproved(file, element, `renders <${choice.tag}>, whose value React puts back in every render`);
      }
      if (choice.kind === 'host') return [];
      // A component that is made during a render is mounted again in the next.
      const isMadeHere =
        isFunction(choice.node) || (choice.node.type === 'CallExpression' && wrapperOf(file.bindings, choice.node));
      if (isMadeHere) throw unproved(file, element, `makes ${quoteTag(file, element)} anew in every render`);
      // Any component that can get here has been proved on its way. A tag from the props may be a field's.
      this.visit(rootOf(choice.node));
      return FIELD_PROPS;
    });
  }

  private visitElement(element: JSXElement): void {
    const { file } = this;
    const limits = this.checkTag(element);
    const unsteadyWith = limits.filter((limit) => !isTrait(limit));
    for (const trait of limits.filter(isTrait)) this.unsteadyWith.add(trait);
    const isFromProps = (value: Node | null | undefined): boolean =>
      !!value && this.localOf(unwrap(value))?.kind === 'parameter';
    const cannotTake = (name: string): Proof =>
      unproved(file, element, `may give \`${name}\` to ${quoteTag(file, element)}`);
    for (const spread of element.opening.attributes.filter((attribute) => attribute.type === 'SpreadElement')) {
      const { declarations: [declaration] = [] } = this.localOf(unwrap(spread.arguments)) ?? {};
      const isRest = declaration?.type === 'VariableDeclarator' && isFromProps(declaration.init);
      if (unsteadyWith.length && !isFromProps(spread.arguments) && !isRest) throw cannotTake(unsteadyWith[0]);
      for (const name of unsteadyWith) this.unsteadyWith.add(name);
      this.visit(spread.arguments);
    }
    for (const attribute of attributesOf(element)) {
      const [name, value] = [nameOf(attribute), valueOf(attribute)];
      // React 19 writes the HTML again for each new object.
      if (REWRITTEN_PROP.test(name) || name === 'dangerouslySetInnerHTML') this.doubt(attribute, 'has');
      if (unsteadyWith.includes(name)) {
        if (!isFromProps(value) || lastNameOf(value!) !== name) throw cannotTake(name);
        this.unsteadyWith.add(name);
      }
      // A function of the file's own is the same handler in every render.
      const binding = value && isHandlerName(name) ? file.bindings.of(unwrap(value)) : undefined;
      if (value && !(binding?.isTopLevel && !binding.isReassigned)) this.visit(value);
    }
    for (const child of element.children) this.visit(child);
  }
}

export function provePure(file: File, code: Node, around: Surroundings): Proof {
  const check = new PurityCheck(file, code, around);
  try {
    check.visit(code);
    return { unsteadyWith: [...check.unsteadyWith] };
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    return thrown as Proof;
  }
}
