// Proves that nothing changes a table that is private to its file: each reference to it ends in a primitive.
import { isFunction, keyNameOf, parametersOf, unwrap, usesArguments } from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import { type File, MAX_NESTED_QUESTIONS } from '../source/file.ts';
import type { CallExpression, Node, NodeOf } from '../source/syntax.ts';
import * as builtIns from './built-ins.ts';
import { callbackOf } from './callees.ts';
import type { Shape } from './constants.ts';
import { isListedAs } from './packages.ts';
import type { Prover } from './prover.ts';
import { areAmong } from './summary.ts';
import { type Use, usesOf, usesOfPattern } from './uses.ts';

/** Keeps the proof quick where a table's parts go many ways. */
const MAX_USES = 5000;

const partsOf = (shapes: Shape[], name?: string): Shape[] =>
  name === 'length'
    ? []
    : shapes.flatMap(({ parts }) =>
        parts.filter((part) => !name || !part.name || part.name === name).map(({ shape }) => shape),
      );

/** A new array or object, which is only a danger for the parts of the table that it holds. */
const holding = (items: Shape[], name?: string): Shape[] =>
  items.length ? [{ parts: items.map((shape) => ({ name, shape })), isFrozen: false }] : [];

/** What the checks of one table have in common, in all the files that its parts reach. */
interface Search {
  useCount: number;
  /** A value that leads back to itself is not followed again. */
  open: Set<Node>;
}

class TableCheck {
  private readonly prover: Prover;
  private readonly file: File;
  private readonly search: Search;

  constructor(prover: Prover, file: File, search: Search) {
    this.prover = prover;
    this.file = file;
    this.search = search;
  }

  /** `shapes` are the objects that the value may be. */
  private follow(node: Node, shapes: Shape[], findUses: typeof usesOf): boolean {
    const { open } = this.search;
    if (!shapes.length) return true;
    if (open.has(node) || open.size > MAX_NESTED_QUESTIONS) return false;
    open.add(node);
    const isSafe = findUses(this.file, node).every((use) => this.isSafe(use, shapes));
    open.delete(node);
    return isSafe;
  }

  private value(node: Node, shapes: Shape[]): boolean {
    return this.follow(node, shapes, usesOf);
  }

  pattern(node: Node | null | undefined, shapes: Shape[]): boolean {
    if (node?.type === 'RestElement') return this.pattern(node.argument, holding(shapes));
    return !node || this.follow(node, shapes, usesOfPattern);
  }

  private isSafe(use: Use, shapes: Shape[]): boolean {
    if (this.search.useCount++ > MAX_USES) return false;
    switch (use.kind) {
      case 'tested':
      case 'compared':
      case 'coerced':
      case 'tag':
        return true;
      case 'member':
        return this.value(use.member, partsOf(shapes, use.name));
      case 'destructured':
        return this.isTakenApart(use.pattern, shapes);
      case 'iterated':
        return this.isCollection(use.at) && this.pattern(use.target, partsOf(shapes));
      case 'held':
        return this.value(use.literal, holding(shapes, use.name));
      case 'spread':
        return this.isCollection(use.at) && this.value(use.literal, holding(partsOf(shapes)));
      case 'props':
        return !partsOf(shapes).length;
      case 'attribute':
        return (
          use.element.type === 'JSXFragment' ||
          areAmong(
            new Set(this.prover.flowOf(this.file).fatesAtTag(use.element, use.name)),
            'tested',
            'compared',
            'memoised',
            'read',
            'placed',
            'rivalled',
          )
        );
      case 'method':
        return this.isSafeMethod(use.call, use.name ?? '', shapes);
      case 'argument':
        return this.isSafeArgument(use.call, use.index, shapes);
      case 'returned':
        return isFunction(use.fn) && usesOf(this.file, use.fn).every((inner) => this.isSafeResult(inner, shapes));
      default:
        return false;
    }
  }

  /** A Map gives its values in pairs, which its shape does not show. */
  private isCollection(at: Node): boolean {
    const found = this.prover.definitions.of(this.file, at);
    return found?.kind !== 'written' || found.node.type !== 'NewExpression';
  }

  private isTakenApart(pattern: NodeOf<'ObjectPattern' | 'ArrayPattern'>, shapes: Shape[]): boolean {
    if (pattern.type === 'ArrayPattern')
      return pattern.elements.every((item, index) =>
        this.pattern(item, partsOf(shapes, item?.type === 'RestElement' ? undefined : String(index))),
      );
    return pattern.properties.every((each) =>
      this.pattern(each, partsOf(shapes, 'key' in each ? keyNameOf(each.key) : undefined)),
    );
  }

  private isSafeMethod(call: CallExpression, name: string, shapes: Shape[]): boolean {
    const items = partsOf(shapes);
    if (!builtIns.isPureMethod(name) || /^(reduce|entries|flat)$/.test(name)) return false;
    const callback = callbackOf(this.prover.calleeOf(this.file, call), call);
    if (callback) {
      const fn = unwrap(callback);
      // The third argument is the table itself.
      const [first, second, third] = isFunction(fn) ? parametersOf(fn) : [];
      if (!isFunction(fn) || third || usesArguments(fn) || [first, second].some((each) => each?.type === 'RestElement'))
        return false;
      if (!this.pattern(first, items) || (name === 'toSorted' && !this.pattern(second, items))) return false;
    }
    // What a callback returns is followed from there.
    if (builtIns.METHODS_GIVING_PRIMITIVE.has(name) || name === 'map' || name === 'flatMap') return true;
    return this.value(call, builtIns.METHODS_GIVING_ITEM.has(name) ? items : holding(items));
  }

  private isSafeArgument(call: CallExpression, index: number, shapes: Shape[]): boolean {
    const callee = this.prover.calleeOf(this.file, call);
    if (callee.kind === 'package') return callee.isPure && isListedAs('givesPrimitive', callee.used);
    if (callee.kind === 'function') {
      const parameters = parametersOf(callee.fn);
      const parameter = parameters[index] ?? parameters.findLast(({ type }) => type === 'RestElement');
      return (
        !usesArguments(callee.fn) && new TableCheck(this.prover, callee.file, this.search).pattern(parameter, shapes)
      );
    }
    if (callee.kind !== 'global' || (call.arguments.length > 1 && callee.name !== 'Object.hasOwn')) return false;
    if (callee.name === 'Object.values') return this.value(call, holding(partsOf(shapes)));
    if (callee.name === 'Object.entries') return this.value(call, holding(holding(partsOf(shapes), '1')));
    return callee.name === 'Object.keys' || builtIns.GLOBAL_GIVING_PRIMITIVE.test(callee.name);
  }

  /** For one use of a function that returns a part of the table. */
  private isSafeResult(use: Use, shapes: Shape[]): boolean {
    if (use.kind === 'called') return this.value(use.call, shapes);
    if (use.kind !== 'argument') return false;
    const callee = this.prover.calleeOf(this.file, use.call);
    return callee.kind === 'method' && callee.name === 'map' && this.value(use.call, holding(shapes));
  }
}

export const staysUnchanged = (prover: Prover, file: File, binding: Binding, shape: Shape): boolean =>
  new TableCheck(prover, file, { useCount: 0, open: new Set() }).pattern(binding.identifier, [shape]);
