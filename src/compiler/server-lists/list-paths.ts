// Finds the paths from what a component returns to the lists that are worth packing, in it and in those that it renders.
import type { Finding } from '../diagnostics.ts';
import { FixedPlaces, type Path, type Types, typesOf } from '../prove/fixed-places.ts';
import { cached, type File, memoize, quoteTag } from '../source/file.ts';
import { findAttribute, hasSpreadProps, valueOf } from '../source/jsx.ts';
import type { JSXElement, Node } from '../source/syntax.ts';
import type { Analysis, Project } from '../survey/analysis.ts';
import type { Component } from '../survey/components.ts';
import { type Content, isForList, type List } from '../source/content.ts';
import { whyNoGain } from './cost.ts';
import { isCached, mayHoldServerComponents } from './layers.ts';

export interface ServerComponent {
  analysis: Analysis;
  component: Component;
  /** What its file's last statement can call it. */
  name?: string;
}

export interface ListPaths {
  paths: Path[];
  /** Where a path was cut off, and why. */
  refusals: Map<Content, Finding>;
}

/** The tag that a `<For>` puts around its rows, if any. Undefined if that is not written out. */
function typesInFor(element: JSXElement): Types | undefined {
  const as = findAttribute(element, 'as');
  const tag = as && valueOf(as);
  if (hasSpreadProps(element)) return undefined;
  return as ? (tag?.type === 'StringLiteral' ? new Set([tag.value]) : undefined) : new Set();
}

export class ListFinder {
  readonly places: FixedPlaces;
  readonly find = memoize<ServerComponent, ListPaths>({ paths: [], refusals: new Map() }, (each) => this.search(each));
  readonly serverComponentsIn = cached((file: File) => this.listServerComponents(file));
  private readonly project: Project;

  constructor(project: Project) {
    this.project = project;
    this.places = new FixedPlaces(project.prover);
  }

  /** Whether the runtime may call it before React would. */
  isPure({ analysis, component, name }: ServerComponent): boolean {
    return !!name && !this.project.prover.summaryOf(analysis.file, component.fn).impurity;
  }

  private listServerComponents(file: File): Map<Node, ServerComponent> {
    const analysis = mayHoldServerComponents(file) ? this.project.analysisOf(file) : undefined;
    const found = new Map<Node, ServerComponent>();
    if (!analysis || analysis.autoExclusion?.code === 'commonjs-file') return found;
    for (const component of analysis.components.all) {
      const { fn, bindings } = component;
      if (fn.type === 'ClassMethod' || (analysis.exclusionOf(component)?.code ?? 'server-only') !== 'server-only')
        continue;
      const identifier = bindings.find(({ isTopLevel }) => isTopLevel)?.identifier;
      const isItself =
        identifier && this.places.definitionOf(file, identifier)?.fn === fn && !isCached(file, component);
      found.set(fn, { analysis, component, name: isItself ? identifier.value : undefined });
    }
    return found;
  }

  private namedBy(file: File, tag: Node): ServerComponent | undefined {
    const definition = this.places.definitionOf(file, tag);
    const found = definition && this.serverComponentsIn(definition.file).get(definition.fn);
    return found?.name ? found : undefined;
  }

  private search({ analysis, component }: ServerComponent): ListPaths {
    const { file } = analysis;
    const refusals = new Map<Content, Finding>();

    const isPacked = (tag: Node): boolean => {
      const row = this.namedBy(file, tag);
      return row ? this.isPure(row) : this.places.isLink(file, tag);
    };

    function typesInList(list: List): Types | undefined {
      if (isForList(list)) return typesInFor(list.node);
      if (component.isExplicit) return new Set();
      if (!analysis.isAuto) return undefined;
      const culprit = whyNoGain(analysis, list, isPacked);
      if (!culprit) return new Set();
      refusals.set(list, { code: 'list-not-worth-packing', at: list.node, culprit });
    }

    const paths = this.places.findPaths(file, [analysis.contentOf(component)], {
      typesBelow: (content) => {
        if (content.kind === 'list') return typesInList(content);
        const rendered = content.kind === 'component' && this.namedBy(file, content.node.opening.name);
        const below = rendered ? this.find(rendered).paths : [];
        return below.length ? typesOf(below) : undefined;
      },
      onRefusal(content, cause) {
        const { node: at } = content as { node: Node };
        const culprit = at.type === 'JSXElement' ? quoteTag(file, at) : 'a fragment';
        refusals.set(
          content,
          cause === 'rival' ? { code: 'list-has-rival', at } : { code: 'list-not-placed', at, culprit },
        );
      },
    });
    return { paths, refusals };
  }
}
