// Proves a component steady: rendered again with equal props, it would change nothing and run nothing visible.
// Its own code must be pure, what its hooks and handlers keep must not change, and all that it renders must be steady too.
import { choicesOf, unwrap } from '../source/ast.ts';
import { type File, quote, quoteTag } from '../source/file.ts';
import { attributesOf, findAttribute, hostTagOf, nameOf, REWRITTEN_PROP, spreadsOf, valueOf } from '../source/jsx.ts';
import type { FunctionNode, JSXElement, Node } from '../source/syntax.ts';
import { FIELD_PROPS, FIELD_TAG } from './built-ins.ts';
import type { Flow } from './flow.ts';
import { KeptValues } from './kept-values.ts';
import { holdsProps, maySpread, propReadBy } from './props.ts';
import type { Prover } from './prover.ts';
import type { Body } from './purity.ts';
import { hasFitChildren, slottingAt } from './slots.ts';
import { type Doubt, type Limits, NO_LIMITS } from './summary.ts';
import { type TagChoice, tagsOf } from './tag-choices.ts';

export type Steadiness = Limits & { unsteadiness?: Doubt };

class SteadinessCheck {
  doubt?: Doubt;
  readonly unsteadyWith = new Set<string>();
  readonly unlessShown = new Set<string>();
  private rendersItself = false;
  private readonly prover: Prover;
  private readonly file: File;
  private readonly fn: FunctionNode;
  private readonly flow: Flow;
  private readonly kept: KeptValues;

  constructor(prover: Prover, file: File, fn: FunctionNode) {
    this.prover = prover;
    this.file = file;
    this.fn = fn;
    this.flow = prover.flowOf(file, fn);
    this.kept = new KeptValues(prover, file, fn);
  }

  private refuse(at: Node, reason: string): void {
    this.doubt ??= { file: this.file, at, reason };
  }

  check({ hooks, closures, elements, helpers }: Body): void {
    const { file, prover } = this;
    for (const { name, call } of hooks)
      if (!this.kept.keepsOnlyPrimitives(name, call))
        this.refuse(call, `shows what ${quote(file, call)} keeps, which may change`);
    for (const element of elements) if (!this.doubt) this.checkElement(element);
    for (const closure of closures) if (!this.doubt) this.checkClosure(closure);
    for (const helper of helpers) {
      const inner = prover.summaryOf(helper.file, helper.fn);
      if (inner.unsteadyWith.length || inner.slotting.length)
        this.refuse(this.fn, 'calls a helper that is not steady with every prop');
      this.include(inner);
    }
    if (this.rendersItself && this.unsteadyWith.size)
      this.refuse(this.fn, 'renders itself, and is not steady with every prop');
  }

  private include({ unsteadiness, unlessShown }: Steadiness): void {
    this.doubt ??= unsteadiness;
    for (const selector of unlessShown) this.unlessShown.add(selector);
  }

  private checkClosure(closure: FunctionNode): void {
    const timings = this.flow.timingOf(closure);
    if (timings.has('unknown') || timings.has('handed'))
      return this.refuse(closure, `makes ${quote(this.file, closure)} anew in every render`);
    const isOnlyInRender = [...timings].every((timing) => timing === 'render');
    const unsettled = isOnlyInRender ? undefined : this.kept.findUnsettledIn(closure);
    if (unsettled) this.refuse(unsettled, `has a handler that keeps ${quote(this.file, unsettled)}`);
  }

  /** Returns the props that the tag must not be given. */
  private checkTag(element: JSXElement, choice: TagChoice): readonly string[] {
    const { file, prover } = this;
    if (choice.kind === 'host') {
      if (FIELD_TAG.test(choice.tag))
        this.refuse(element, `renders <${choice.tag}>, whose value React puts back in every render`);
      if (choice.tag.includes('-')) this.refuse(element, `renders <${choice.tag}>, whose properties may run code`);
      return [];
    }
    // Purity has seen to it that this is like an element, or is the name of one, which may be a field's.
    if (choice.kind === 'unknown') return FIELD_PROPS;
    const { inner } = prover.definitions.unwrapped(file, choice.node);
    if (inner?.kind === 'written' && inner.node === this.fn) return ((this.rendersItself = true), []);
    const summary = prover.summaryOfTag(file, choice.node);
    this.include(summary);
    return summary.unsteadyWith;
  }

  private checkElement(element: JSXElement): void {
    const { file, prover, fn } = this;
    for (const prop of tagsOf(file, element).flatMap((choice) => this.checkTag(element, choice)))
      this.forbid(element, prop);
    const slotting = slottingAt(prover, file, fn, element);
    if (slotting.length && (slotting === 'unknown' || !hasFitChildren(prover, file, fn, element))) {
      if (typeof slotting === 'string')
        this.refuse(element, `lets ${quoteTag(file, element)} clone a child that is not known`);
      else for (const prop of slotting) this.unsteadyWith.add(prop);
    }
    for (const spread of spreadsOf(element)) this.checkSpread(spread);
    for (const attribute of attributesOf(element)) {
      const [name, value] = [nameOf(attribute), valueOf(attribute)];
      // React 19 writes the HTML again for each new object.
      if (REWRITTEN_PROP.test(name) || name === 'dangerouslySetInnerHTML')
        this.refuse(attribute, `has ${quote(file, attribute)}`);
      else if (value && !hostTagOf(element)) this.checkProp(element, name, value);
    }
  }

  /** Passes the limit on to this component's own prop, if that is where the value comes from. */
  private forbid(element: JSXElement, prop: string): void {
    const { file, fn } = this;
    const attribute = findAttribute(element, prop);
    const value = attribute && valueOf(attribute);
    const sources = spreadsOf(element)
      .filter((spread) => maySpread(file, fn, spread, prop))
      .map((spread) => (holdsProps(file, fn, spread) ? prop : undefined));
    if (attribute) sources.push(value && !this.hasDefault(value) ? propReadBy(file, fn, value) : undefined);
    for (const source of sources)
      if (source) this.unsteadyWith.add(source);
      else this.refuse(element, `may give \`${prop}\` to ${quoteTag(file, element)}`);
  }

  private hasDefault(value: Node): boolean {
    const binding = this.file.bindings.of(unwrap(value));
    const property = binding && this.file.source.parentOf(binding.identifier);
    return property?.type === 'AssignmentPatternProperty' && !!property.value;
  }

  /** Props that are put together elsewhere may hold a new object under any name. */
  private checkSpread(spread: Node): void {
    const isKnown =
      holdsProps(this.file, this.fn, spread) || choicesOf(spread).every((choice) => this.kept.holdsSettled(choice));
    if (!isKnown) this.refuse(spread, `spreads ${quote(this.file, spread)}, which is not known`);
  }

  /** A new object is a danger where a handler of the component could keep it and change it. */
  private checkProp(element: JSXElement, name: string, value: Node): void {
    if (this.kept.isSettled(value)) return;
    const fates = this.flow.fatesAtTag(element, name);
    // A tag from a variable may be a custom element's, which gets each new object as a property.
    const mayBeSet = name !== 'style' && tagsOf(this.file, element).some(({ kind }) => kind === 'unknown');
    if (mayBeSet || fates.includes('escapes') || (fates.includes('opened') && !this.kept.holdsSettled(value)))
      this.refuse(value, `gives ${quoteTag(this.file, element)} a new ${quote(this.file, value)} in every render`);
  }
}

export function proveSteady(prover: Prover, file: File, fn: FunctionNode, body: Body): Steadiness {
  if (body.doubt) return { ...NO_LIMITS, unsteadiness: body.doubt };
  const check = new SteadinessCheck(prover, file, fn);
  check.check(body);
  return { unsteadiness: check.doubt, unsteadyWith: [...check.unsteadyWith], unlessShown: [...check.unlessShown] };
}
