// The only place that may say "safe". It answers each question once, and "no" wherever it cannot prove "yes".
import { cached, type File, functionAround, MAX_NESTED_QUESTIONS, memoize, quote } from '../source/file.ts';
import type { FunctionNode, JSXElement, Node } from '../source/syntax.ts';
import type { SteadyOptions } from '../types.ts';
import { type Callee, calleeOf } from './callees.ts';
import { doubtAboutData } from './constants.ts';
import { Definitions, type Written } from './definitions.ts';
import { Flow } from './flow.ts';
import { hooksIn } from './hooks.ts';
import type { Imports } from './imports.ts';
import { provePrimitive } from './primitives.ts';
import { usesOfProp } from './props.ts';
import { type Body, readBody } from './purity.ts';
import { slottingOf } from './slots.ts';
import { proveSteady, type Steadiness } from './steadiness.ts';
import { type Doubt, ESCAPES, type Fates, NO_LIMITS, type Summary, unknownSummary } from './summary.ts';
import { tagsOf } from './tag-choices.ts';
import { summariseTag } from './tag-summary.ts';

/** What the options and the comments say, which the prover cannot read from code. */
export interface Surroundings {
  vouched: SteadyOptions;
  isOptedOut(file: File, fn: Node): boolean;
  /** The component that some code stands in. */
  ownerOf(file: File, node: Node): FunctionNode | undefined;
}

/** Remembers the answer for each node. `fallback` answers a question that leads back to itself, or too far. */
function perNode<Subject extends Node, Answer>(
  ask: (file: File, node: Subject) => Answer,
  fallback: (file: File, node: Subject) => Answer,
): (file: File, node: Subject) => Answer {
  const inFile = cached((file: File) => memoize<Subject, Answer | undefined>(undefined, (node) => ask(file, node)));
  return (file, node) => inFile(file)(node) ?? fallback(file, node);
}

const circular = (file: File, at: Node): Doubt => ({
  file,
  at,
  reason: `leads back to itself, or through more than ${MAX_NESTED_QUESTIONS} other functions and values`,
});

const firstDoubtIn = (file: File, { doubt, hooks: [hook] }: Body): Doubt | undefined =>
  doubt ?? (hook && { file, at: hook.call, reason: `calls ${quote(file, hook.call.callee)}` });

export class Prover {
  readonly definitions: Definitions;
  /** Also follows what other code could change, as `Card.Title`. For what is worth doing, or is checked at run time. */
  readonly likelyDefinitions: Definitions;
  readonly surroundings: Surroundings;

  constructor(imports: Imports, surroundings: Surroundings) {
    this.definitions = new Definitions(imports);
    this.likelyDefinitions = new Definitions(imports, true);
    this.surroundings = surroundings;
  }

  /** Of a component or any other function of the app. Each part is proved when it is first read. */
  readonly summaryOf = perNode<FunctionNode, Summary>(
    (file, fn) => this.summarise(file, fn),
    (file, fn) => unknownSummary(circular(file, fn)),
  );

  /** For the name in a tag, or any other reference to a component. */
  readonly summaryOfTag = perNode<Node, Summary>(
    (file, name) => summariseTag(this, file, name),
    (file, name) => unknownSummary(circular(file, name)),
  );

  /** What may become of an expression's value, provided that React is what calls the component around it. */
  fatesOf(file: File, expression: Node): Fates {
    return this.flowOf(file, this.surroundings.ownerOf(file, expression)).fatesOfValue(expression);
  }

  /** What an element's own tag does with one of its props. */
  fatesAtTag(file: File, element: JSXElement, prop: string): Fates {
    return new Set(this.flowOf(file, this.surroundings.ownerOf(file, element)).fatesAtTag(element, prop));
  }

  readonly isPrimitive = perNode<Node, boolean>(
    (file, expression) => provePrimitive(this, file, expression),
    () => false,
  );

  calleeOf(file: File, { callee }: { callee: Node }): Callee {
    return this.callees(file, callee);
  }

  flowOf(file: File, owner?: FunctionNode): Flow {
    return this.flows(file)(owner);
  }

  doubtAboutData(data: Written): Doubt | undefined {
    return this.dataDoubts(data.file, data.binding?.identifier ?? data.node).doubt;
  }

  isInFunction(file: File, node: Node): boolean {
    return !!functionAround(file, node);
  }

  isChoiceOfTag(file: File, element: JSXElement, reference: Node): boolean {
    return tagsOf(file, element).some((choice) => choice.kind === 'named' && choice.node === reference);
  }

  private readonly flows = cached((file: File) => cached((owner?: FunctionNode) => new Flow(this, file, owner)));

  private readonly callees = perNode<Node, Callee>(
    (file, callee) => calleeOf(this.definitions, file, callee),
    () => ({ kind: 'unknown' }),
  );

  private readonly dataDoubts = perNode<Node, { doubt?: Doubt }>(
    (file, name) => ({ doubt: doubtAboutData(this, this.definitions.of(file, name) as Written) }),
    (file, name) => ({ doubt: circular(file, name) }),
  );

  private readonly bodyOf = perNode<FunctionNode, Body>(
    (file, fn) => readBody(this, file, fn),
    (file, fn) => ({ doubt: circular(file, fn), hooks: [], elements: [], closures: [], helpers: [] }),
  );

  private readonly effectOf = perNode<FunctionNode, { doubt?: Doubt }>(
    (file, fn) => ({ doubt: firstDoubtIn(file, readBody(this, file, fn, true)) }),
    (file, fn) => ({ doubt: circular(file, fn) }),
  );

  private readonly steadinessOf = perNode<FunctionNode, Steadiness>(
    (file, fn) => proveSteady(this, file, fn, this.bodyOf(file, fn)),
    (file, fn) => ({ ...NO_LIMITS, unsteadiness: circular(file, fn) }),
  );

  private readonly hooksOf = perNode<FunctionNode, Summary['hooks']>(
    (file, fn) => hooksIn(this, file, fn),
    () => 'unknown',
  );

  /** When a component's own children are slotted. */
  readonly slottingOf = perNode<FunctionNode, ReturnType<typeof slottingOf>>(
    (file, fn) => slottingOf(this, file, fn),
    () => 'unknown',
  );

  private summarise(file: File, fn: FunctionNode): Summary {
    const { bodyOf, effectOf, steadinessOf, hooksOf, slottingOf: slottingOfFunction } = this;
    return {
      get impurity() {
        return firstDoubtIn(file, bodyOf(file, fn));
      },
      get effect() {
        return this.impurity && effectOf(file, fn).doubt;
      },
      get unsteadiness() {
        return steadinessOf(file, fn).unsteadiness;
      },
      get unsteadyWith() {
        return steadinessOf(file, fn).unsteadyWith;
      },
      get unlessShown() {
        return steadinessOf(file, fn).unlessShown;
      },
      get hooks() {
        return hooksOf(file, fn);
      },
      get slotting() {
        const slotting = slottingOfFunction(file, fn);
        return slotting === 'unknown' ? 'always' : slotting;
      },
      fatesOf: memoize(ESCAPES, (prop: string) => this.flowOf(file, fn).fatesOf(usesOfProp(file, fn, prop))),
    };
  }
}
