// Finds what stands between some content and the engine.
import type { JSXAttribute, JSXElement } from '@swc/core';
import { VOID_TAG } from '../../../runtime/dom/void-tags.ts';
import { isReactOnlyProp, isReactOnlyTag } from '../../../runtime/islands/react-only.ts';
import type { Finding } from '../../diagnostics.ts';
import { lastNameOf, type Located, unwrap } from '../../source/ast.ts';
import {
  attributesOf,
  findAttribute,
  hasSpreadProps,
  hostTagOf,
  keptChildren,
  nameOf,
  valueOf,
} from '../../source/jsx.ts';
import { isTrue } from './block-calls.ts';
import type { Component, Components } from '../components.ts';
import { type Choice, type Content, ContentReader, isFor, isForList, type List, partsOf } from '../content.ts';
import { type File, memoize, quote, quoteTag } from '../../source/file.ts';
import { ANYTHING, createGuesser, type Guess } from './guess-values.ts';
import { createHookFinder } from '../hooks.ts';
import { targetOf } from '../tag-target.ts';

/** The first obstacle of each strength. */
export interface Obstacles {
  /** Needs React for certain. */
  certain?: Finding;
  /** Probably needs React, unless the engine is the one that supplies it, as with a row's `children`. */
  likely?: Finding;
  /** Only the runtime can tell. Worth the try for a list. */
  possible?: Finding;
}

const REWRITTEN_PROP = /^(css|sx|tw)$/;
/** A component mostly passes these on to an element. Any other handler may be its own. */
const FORWARDED_PROP =
  /^(ref|asChild|autoFocus|dangerouslySetInnerHTML|on(Mouse|Pointer)(Enter|Leave)|on(Scroll|Load|Error))$/;

export function merge(all: readonly Obstacles[]): Obstacles {
  const merged: Obstacles = {};
  for (const { certain, likely, possible } of all) {
    merged.certain ??= certain;
    merged.likely ??= likely;
    merged.possible ??= possible;
  }
  return merged;
}

export class ObstacleFinder {
  readonly guess: (expression: Located) => Guess;
  readonly usesHooks: (code: Located) => boolean;
  readonly readerOf: (component: Component) => ContentReader;
  readonly contentOf: (component: Component) => Choice;
  /** Of the content and all inside it. */
  readonly of: (content: Content) => Obstacles;
  /** What keeps the engine from calling a component. */
  readonly ofComponent: (component: Component) => Obstacles;
  private readonly file: File;
  private readonly components: Components;
  private readonly hearsImageEvents: boolean;

  constructor(file: File, components: Components, exclusionOf: (component: Component) => Finding | undefined) {
    this.file = file;
    this.components = components;
    this.usesHooks = createHookFinder(file);
    this.guess = createGuesser(file, (element) => !Object.values(this.ofElement(element)).some(Boolean));
    this.readerOf = memoize(undefined as never, ({ fn }: Component) => new ContentReader(file, fn));
    this.contentOf = memoize([], (component: Component) => this.readerOf(component).returnsOf(component.fn));
    // Not `memoize`: a component that renders itself must not see its own content as free of obstacles.
    const known = new Map<Content, Obstacles>();
    this.of = (content) => known.get(content) ?? known.set(content, this.inspect(content)).get(content)!;
    this.ofComponent = memoize({}, (component: Component) => {
      const { fn, name } = component;
      const needsFiber = fn.type === 'ClassMethod' || exclusionOf(component) || this.usesHooks(fn);
      if (needsFiber) return { certain: { code: 'react-component', at: fn, culprit: `<${name}>` } };
      return merge(this.contentOf(component).map(this.of));
    });
    // React passes an image's load and error events to its ancestors, but only for an image that it made.
    this.hearsImageEvents = file.source
      .all('JSXElement')
      .some(
        (node) =>
          hostTagOf(node) &&
          hostTagOf(node) !== 'img' &&
          ['onLoad', 'onError'].some((name) => findAttribute(node, name)),
      );
  }

  /** Of the rows alone, wherever the list's element is. */
  ofRows({ node, rows }: List): Obstacles {
    return rows ? merge(rows.map(this.of)) : { likely: { code: 'list-row-function', at: node } };
  }

  /** Of one element, without its children. */
  ofElement(node: JSXElement): Obstacles {
    if (isFor(this.file, node as Located)) return this.ofFor(node);
    const tag = hostTagOf(node);
    return tag ? this.ofHost(node, tag) : this.ofComponentElement(node);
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

  private ofExpression(at: Located): Obstacles {
    return this.guess(at) === ANYTHING
      ? { likely: { code: 'may-hold-components', at, culprit: quote(this.file, at) } }
      : {};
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
    if (isReactOnlyTag(tag) || isMisused || (tag === 'img' && this.hearsImageEvents)) {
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
    const isOptional = isForwarded && name === 'ref' && /^(forwarded)?ref$/i.test(lastNameOf(value)!);
    return isOptional ? { likely: finding } : { certain: finding };
  }

  private ofComponentElement(at: JSXElement): Obstacles {
    const ofAttributes = attributesOf(at).map((attribute): Obstacles => {
      const name = nameOf(attribute);
      const value = valueOf(attribute);
      if (FORWARDED_PROP.test(name) || REWRITTEN_PROP.test(name)) return this.ofReactProp(attribute);
      return value && !/^(key|on[A-Z].*)$/.test(name) ? this.ofExpression(value) : {};
    });
    return merge([this.ofTarget(at), ...ofAttributes]);
  }

  private ofTarget(at: JSXElement): Obstacles {
    const target = targetOf(this.file, this.components, at);
    const culprit = quoteTag(this.file, at);
    const certain: Finding = { code: 'react-component', at, culprit };
    if (target.kind === 'imported') return { possible: { code: 'imported-component', at, culprit } };
    if (target.kind === 'dynamic') return { likely: { code: 'dynamic-component', at, culprit } };
    if (target.kind !== 'local') return { certain };
    const inside = this.ofComponent(target.component);
    if (inside.certain) return { certain };
    // Its children and spread props are written here, where they are checked. Its other doubts stand.
    const isOwnDoubt =
      inside.likely && inside.likely.code !== 'react-prop' && !/\bchildren`$/.test(inside.likely.culprit ?? '');
    const isSpread = hasSpreadProps(at) && inside.possible;
    return {
      likely: isOwnDoubt && inside.likely!.code !== 'dynamic-component' ? inside.likely : undefined,
      possible: isSpread || inside.possible?.code === 'imported-component' ? inside.possible : undefined,
    };
  }
}
