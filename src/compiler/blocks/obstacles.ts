// Finds what stands between some content and the engine.
import { isReactOnlyProp, isReactOnlyTag } from '../../rules/react-only.ts';
import { VOID_TAG } from '../../rules/void-tags.ts';
import type { Finding } from '../diagnostics.ts';
import type { Prover } from '../prove/prover.ts';
import { type TagChoice, tagChoicesOf } from '../prove/tag-choices.ts';
import { lastNameOf, rootOf, unwrap } from '../source/ast.ts';
import { cached, type File, memoize, quote, quoteTag } from '../source/file.ts';
import {
  attributesOf,
  findAttribute,
  hasSpreadProps,
  hostTagOf,
  keptChildren,
  nameOf,
  REWRITTEN_PROP,
  valueOf,
} from '../source/jsx.ts';
import type { JSXAttribute, JSXElement, Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import { isTrue } from '../survey/block-options.ts';
import type { Component } from '../survey/components.ts';
import { type Content, isFor, isForList, type List, partsOf, rowFunctionOf } from '../source/content.ts';
import { isForwardedProp, isRefName, isSlotName } from '../survey/guesses.ts';
import type { TagTarget } from '../survey/tag-target.ts';
import { ANYTHING, createGuesser, type Guess } from '../survey/guess-values.ts';

/** The first obstacle of each strength. */
export interface Obstacles {
  /** Needs React for certain. */
  certain?: Finding;
  /** Probably needs React, unless the engine is the one that supplies it, as with a row's `children`. */
  likely?: Finding;
  /** Like `likely`, but not something that the component's caller supplies. */
  own?: Finding;
  /** Only the runtime can tell. Worth the try for a list. */
  possible?: Finding;
}

export function merge(all: readonly Obstacles[]): Obstacles {
  const merged: Obstacles = {};
  for (const { certain, likely, own, possible } of all) {
    merged.certain ??= certain;
    merged.likely ??= likely;
    merged.own ??= own;
    merged.possible ??= possible;
  }
  return merged;
}

const ownDoubt = (finding: Finding): Obstacles => ({ likely: finding, own: finding });

/** What the finder needs to know beyond the file's syntax. */
export interface ObstacleContext {
  targetOf(element: JSXElement): TagTarget;
  /** Undefined unless the component's own file makes it ready for the engine to call. */
  obstaclesOfImport(file: File, component: Component): Obstacles | undefined;
}

export class ObstacleFinder {
  readonly guess: (expression: Node) => Guess;
  /** Of the content and all inside it. */
  readonly of: (content: Content) => Obstacles;
  /** What keeps the engine from calling a component. */
  readonly ofComponent: (component: Component) => Obstacles;
  private readonly file: File;
  private readonly prover: Prover;
  private readonly context: ObstacleContext;

  constructor({ file, project, exclusionOf, contentOf }: Analysis, context: ObstacleContext) {
    this.file = file;
    this.prover = project.prover;
    this.context = context;
    this.guess = createGuesser(file, (element) => !Object.values(this.ofElement(element)).some(Boolean));
    // Not `memoize`: a component that renders itself must not see its own content as free of obstacles.
    this.of = cached((content: Content) => this.inspect(content));
    const needsReact = ({ fn, name }: Component): Obstacles => ({
      certain: { code: 'react-component', at: fn, culprit: `<${name}>` },
    });
    this.ofComponent = memoize(
      {},
      (component: Component) => {
        const { fn, name } = component;
        if (fn.type === 'ClassMethod' || exclusionOf(component)) return needsReact(component);
        // A hand-over calls it again.
        const summary = this.prover.summaryOf(file, fn);
        if (!summary.effect) return merge(contentOf(component).map(this.of));
        if (summary.hooks === 'some') return needsReact(component);
        return { certain: { code: 'impure-component', at: fn, culprit: `<${name}> ${summary.effect.reason}` } };
      },
      needsReact,
    );
  }

  /** Of the rows alone, wherever the list's element is. */
  ofRows({ node, rows }: List): Obstacles {
    if (!rows) return ownDoubt({ code: 'list-row-function', at: node });
    // The engine runs the row function of a <For>. React gets the rows that it has made, so it need not be pure.
    const hasHooks =
      isFor(this.file, node) && this.prover.summaryOf(this.file, rowFunctionOf(this.file, node)!).hooks === 'some';
    return hasHooks ? { certain: { code: 'react-component', at: node, culprit: '<For>' } } : merge(rows.map(this.of));
  }

  /** Of one element, without its children. */
  ofElement(node: JSXElement): Obstacles {
    if (isFor(this.file, node)) return this.ofFor(node);
    const tag = hostTagOf(node);
    return tag ? this.ofHost(node, tag) : this.ofComponentElement(node);
  }

  /** Whether the engine may call what the tag names. */
  isCallable(at: JSXElement): boolean {
    return this.context.targetOf(at).kind === 'component' && !this.ofTarget(at).certain;
  }

  private inspect(content: Content): Obstacles {
    switch (content.kind) {
      case 'text':
        return {};
      case 'opaque':
        return this.ofExpression(content.node);
      case 'list':
        return merge([isForList(content) ? this.ofFor(content.node) : {}, this.ofRows(content)]);
      case 'fragment':
        return merge(partsOf(content).map(this.of));
      default:
        return merge([this.ofElement(content.node), ...partsOf(content).map(this.of)]);
    }
  }

  private ofExpression(at: Node): Obstacles {
    if (this.guess(at) !== ANYTHING) return {};
    const finding: Finding = { code: 'may-hold-components', at, culprit: quote(this.file, at) };
    return lastNameOf(at) === 'children' ? { likely: finding } : ownDoubt(finding);
  }

  private ofFor(node: JSXElement): Obstacles {
    const ssr = findAttribute(node, 'ssr');
    if (ssr?.value && !isTrue(valueOf(ssr)!)) return { certain: { code: 'react-prop', at: ssr, culprit: '`ssr`' } };
    const as = findAttribute(node, 'as');
    const tag = as && valueOf(as);
    return tag?.type === 'StringLiteral' ? this.ofHost(node, tag.value) : {};
  }

  private ofHost(at: JSXElement, tag: string): Obstacles {
    const isMisused = VOID_TAG.test(tag) && keptChildren(at).length;
    if (isReactOnlyTag(tag) || isMisused) {
      return { certain: { code: 'react-tag', at, culprit: `<${tag}>` } };
    }
    const spread: Obstacles = hasSpreadProps(at) ? { possible: { code: 'spread-props', at, culprit: `<${tag}>` } } : {};
    return merge([spread, ...attributesOf(at).map((attribute) => this.ofHostAttribute(attribute))]);
  }

  private ofHostAttribute(at: JSXAttribute): Obstacles {
    const name = nameOf(at);
    const value = valueOf(at);
    if (REWRITTEN_PROP.test(name)) return { certain: { code: 'rewritten-jsx', at, culprit: `the ${name} prop` } };
    if (name === 'children' && value) return this.ofExpression(value);
    return isReactOnlyProp(name) ? this.ofReactProp(at) : {};
  }

  /** A ref or handler that comes from the props is usually absent, and is checked as the row renders. */
  private ofReactProp(at: JSXAttribute): Obstacles {
    const name = nameOf(at);
    const value = valueOf(at);
    const finding: Finding = { code: 'react-prop', at, culprit: `\`${name}\`` };
    const isForwarded = value && this.file.bindings.of(unwrap(value))?.kind === 'parameter';
    const isOptional = isForwarded && name === 'ref' && isRefName(value);
    return isOptional ? { likely: finding } : { certain: finding };
  }

  private ofComponentElement(at: JSXElement): Obstacles {
    const ofAttributes = attributesOf(at).map((attribute): Obstacles => {
      const name = nameOf(attribute);
      const value = valueOf(attribute);
      if (isForwardedProp(name) || REWRITTEN_PROP.test(name)) return this.ofReactProp(attribute);
      return value && !/^(key|on[A-Z].*)$/.test(name) ? this.ofExpression(value) : {};
    });
    return merge([this.ofTarget(at), ...ofAttributes]);
  }

  /** A tag that the caller picks by its props is no obstacle of the component's own. */
  private ofDynamicTag(at: JSXElement): Obstacles {
    const finding: Finding = { code: 'dynamic-component', at, culprit: quoteTag(this.file, at) };
    const isPlain = (choice: TagChoice): boolean =>
      choice.kind === 'host' ||
      isSlotName(choice.node) ||
      this.file.bindings.of(rootOf(choice.node))?.kind === 'parameter';
    return tagChoicesOf(this.file, at.opening.name).every(isPlain) ? { likely: finding } : ownDoubt(finding);
  }

  private ofTarget(at: JSXElement): Obstacles {
    const target = this.context.targetOf(at);
    const culprit = quoteTag(this.file, at);
    const certain: Finding = { code: 'react-component', at, culprit };
    if (target.kind === 'dynamic') return this.ofDynamicTag(at);
    if (target.kind === 'unseen') return { certain: { code: 'imported-component', at, culprit } };
    if (target.kind !== 'component' || !this.file.bindings.of(rootOf(at.opening.name))?.isTopLevel) return { certain };
    const { file, component } = target;
    const inside = file === this.file ? this.ofComponent(component) : this.context.obstaclesOfImport(file, component);
    if (!inside) return { certain: { code: 'imported-component', at, culprit } };
    if (inside.certain)
      return { certain: inside.certain.code === 'impure-component' ? { ...inside.certain, at } : certain };
    // Its children and spread props are written here, where they are checked. Its other doubts stand.
    const here = (finding: Finding | undefined): Finding | undefined =>
      finding && file !== this.file ? { ...finding, at } : finding;
    return {
      likely: here(inside.own),
      own: here(inside.own),
      possible: hasSpreadProps(at) ? here(inside.possible) : undefined,
    };
  }
}
