// Says what becomes of the values in one component: follows the walker's uses into elements and inner functions.
import { isDomEvent } from '../../rules/dom-events.ts';
import { isReacts } from '../source/api.ts';
import { isFunction, isSuspending, returnsOf } from '../source/ast.ts';
import { type File, functionAround, memoize } from '../source/file.ts';
import { findAttribute, hasSpreadProps, showsNothing } from '../source/jsx.ts';
import type { FunctionNode, JSXElement, JSXFragment, Node } from '../source/syntax.ts';
import { TEXT_TAG } from './built-ins.ts';
import { callbackOf, isReactCall } from './callees.ts';
import type { Prover } from './prover.ts';
import { hasFitChildren, holdsOwnChildren, slottingAt } from './slots.ts';
import { ANY_EVENT, goesOnlyTo, ESCAPES, type Fate, type Fates, type Summary } from './summary.ts';
import { tagsOf } from './tag-choices.ts';
import { type Use, usesOf } from './uses.ts';

/** When some code may run. */
export type Timing =
  | 'render'
  | 'event'
  | 'newest'
  /** At any time after an event. */
  | 'later'
  /** It is in a closure that a hook keeps from one render to the next. */
  | 'kept'
  /** Whenever another component likes. */
  | 'handed'
  | 'unknown';

const UNKNOWN: ReadonlySet<Timing> = new Set(['unknown']);
const RENDER: ReadonlySet<Timing> = new Set(['render']);
const TIMINGS: Partial<Record<Fate, Timing[]>> = {
  event: ['event'],
  newest: ['newest'],
  rendered: ['render'],
  tested: [],
  memoised: [],
  watched: [],
  rivalled: [],
  deferred: [],
};

function fateOnHost(tag: string, prop: string): Fate {
  if (prop === 'children') return TEXT_TAG.test(tag) ? 'escapes' : 'placed';
  if (prop === 'ref') return 'ref';
  // A custom element may get any other prop as a property.
  return prop === ANY_EVENT || isDomEvent(prop) ? 'event' : tag.includes('-') ? 'escapes' : 'read';
}

/** Whether the component looks at its children only with some prop that this element does not have. */
const isNeverWatching = ({ watchesWith }: Summary, element: JSXElement): boolean =>
  !!watchesWith && !hasSpreadProps(element) && !watchesWith.some((prop) => findAttribute(element, prop));

export class Flow {
  private readonly prover: Prover;
  private readonly file: File;
  /** The function that React is taken to call, and whose result it places. */
  private readonly owner?: FunctionNode;

  constructor(prover: Prover, file: File, owner?: FunctionNode) {
    this.prover = prover;
    this.file = file;
    this.owner = owner;
  }

  readonly fatesOfValue = memoize(ESCAPES, (value: Node): Fates => this.fatesOf(usesOf(this.file, value)));

  fatesOf(uses: Use[]): Fates {
    return new Set(uses.flatMap((use) => [...this.fatesOfUse(use), ...(use.hasRival ? ['rivalled' as const] : [])]));
  }

  private fatesOfUse(use: Use): Iterable<Fate> {
    if (use.kind === 'tested') return ['tested'];
    const timings = [...this.timingAt(use.at)];
    if (use.kind === 'called')
      return timings.map((timing) => (timing === 'event' || timing === 'newest' ? timing : 'escapes'));
    if (timings.some((timing) => timing !== 'render')) return ESCAPES;
    switch (use.kind) {
      case 'compared':
      case 'tag':
        return [use.kind];
      case 'coerced':
        return ['read'];
      case 'member':
      case 'destructured':
      case 'spread':
        return ['opened'];
      case 'held':
        return use.literal.type === 'ArrayExpression' ? this.asContent(this.fatesOfValue(use.literal)) : ESCAPES;
      case 'attribute':
        return this.fatesAt(use.element, use.name);
      case 'returned':
        return this.fatesOfResult(use.fn);
      default:
        return ESCAPES;
    }
  }

  /** For what is inside an array or an element with these fates. */
  private asContent(outer: Fates): Fates {
    const isPlaced = goesOnlyTo(outer, 'placed', 'slotted', 'deferred');
    return isPlaced ? new Set([...outer].map((fate) => (fate === 'slotted' ? 'placed' : fate))) : ESCAPES;
  }

  /** Of a value that is given to an element as a prop. */
  fatesAt(element: JSXElement | JSXFragment, prop: string): Fates {
    const around = this.asContent(this.fatesOfValue(element));
    const own = element.type === 'JSXFragment' ? ['placed' as const] : this.fatesAtTag(element, prop);
    return new Set([...own, ...[...around].filter((fate) => fate !== 'placed' && fate !== 'tested')]);
  }

  /** The same, whatever becomes of the element. */
  fatesAtTag(element: JSXElement, prop: string): Fate[] {
    const { prover, file, owner } = this;
    if (prop === 'key') return ['read'];
    // React attaches a fragment's new ref only if its children are new too.
    const mayHaveRef = findAttribute(element, 'ref') || hasSpreadProps(element);
    if (mayHaveRef && isReacts(file.bindings, element.opening.name, 'Fragment')) return ['escapes'];
    const fates = tagsOf(file, element).flatMap((choice): Fate[] => {
      if (choice.kind === 'host') return [fateOnHost(choice.tag, prop)];
      // Steady code holds no component that is not like an element. Other code may.
      if (choice.kind === 'unknown') return [fateOnHost('div', prop), 'watched'];
      const summary = prover.summaryOfTag(file, choice.node);
      const given = [...summary.fatesOf(prop)];
      return given.includes('watched') && isNeverWatching(summary, element)
        ? given.filter((fate) => fate !== 'watched')
        : given;
    });
    const slotting = slottingAt(prover, file, owner, element);
    if (!slotting.length) return fates.map((fate) => (fate === 'slotted' ? 'placed' : fate));
    if (prop !== 'children') return owner && hasFitChildren(prover, file, owner, element) ? fates : ['escapes'];
    const isOwn = owner && holdsOwnChildren(file, owner, element);
    if (isOwn && prover.slottingOf(file, owner) === 'unknown') return ['escapes'];
    return fates.map((fate) => (fate === 'placed' ? 'slotted' : fate));
  }

  private readonly fatesOfResult = memoize(ESCAPES, (fn: Node): Fates => {
    if (!isFunction(fn) || (fn !== this.owner && isSuspending(fn))) return ESCAPES;
    const hasRival = returnsOf(fn).filter((returned) => !showsNothing(returned)).length > 1;
    const fates =
      fn === this.owner ? ['placed' as const] : usesOf(this.file, fn).flatMap((use) => [...this.fatesOfCall(use)]);
    return new Set<Fate>(hasRival ? [...fates, 'rivalled'] : fates);
  });

  /** For one use of a function, what becomes of its result there. */
  private fatesOfCall(use: Use): Iterable<Fate> {
    if (use.kind === 'called') return this.fatesOfValue(use.call);
    if (use.kind === 'attribute')
      return [...this.fatesAt(use.element, use.name)].map((fate) =>
        fate === 'rendered' ? 'placed' : TIMINGS[fate]?.length === 0 ? fate : 'escapes',
      );
    if (use.kind !== 'argument') return ESCAPES;
    const callee = this.prover.calleeOf(this.file, use.call);
    const isMapped = 'name' in callee && /^(map|flatMap|Array\.from)$/.test(callee.name) && this.isCallback(use);
    return isMapped ? this.asContent(this.fatesOfValue(use.call)) : ESCAPES;
  }

  private isCallback({ call, index }: Use & { kind: 'argument' }): boolean {
    return callbackOf(this.prover.calleeOf(this.file, call), call) === call.arguments[index].expression;
  }

  timingAt(node: Node): ReadonlySet<Timing> {
    const fn = functionAround(this.file, node);
    return fn ? this.timingOf(fn) : UNKNOWN;
  }

  readonly timingOf = memoize(UNKNOWN, (fn: Node): ReadonlySet<Timing> => {
    if (fn === this.owner) return RENDER;
    if (!isFunction(fn)) return this.elsewhere(fn);
    const timings = usesOf(this.file, fn).flatMap((use) => [...this.timingOfUse(use)]);
    if (!isSuspending(fn)) return new Set(timings);
    // It goes on after whatever called it is over.
    return new Set(timings.flatMap((timing): Timing[] => [timing, timing === 'render' ? 'unknown' : 'later']));
  });

  /** For a function that goes to code of which nothing is known. After an event, that at least cannot be in the render. */
  private elsewhere(at: Node): ReadonlySet<Timing> {
    const around = [...this.timingAt(at)];
    return new Set(
      around.map((timing) =>
        timing === 'render' || timing === 'unknown' ? 'unknown' : timing === 'handed' ? timing : 'later',
      ),
    );
  }

  private timingOfUse(use: Use): Iterable<Timing> {
    if (use.kind === 'tested') return [];
    const around = this.timingAt(use.at);
    if (use.kind === 'called') return around;
    if ([...around].some((timing) => timing !== 'render')) return this.elsewhere(use.at);
    if (use.kind === 'attribute')
      return [...this.fatesAt(use.element, use.name)].flatMap((fate) => TIMINGS[fate] ?? 'handed');
    if (use.kind !== 'argument') return UNKNOWN;
    if (this.isCallback(use)) return RENDER;
    const callee = this.prover.calleeOf(this.file, use.call);
    if (use.index === 0 && (isReactCall(callee, 'useMemo') || isReactCall(callee, 'useState')))
      return ['kept', 'render'];
    if (use.index > 0 || !isReactCall(callee, 'useCallback')) return UNKNOWN;
    return ['kept', ...usesOf(this.file, use.call).flatMap((inner) => [...this.timingOfUse(inner)])];
  }
}
