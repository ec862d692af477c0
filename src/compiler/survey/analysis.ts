// What is known about one file's components, for the planners to ask.
import { DEFAULT_THRESHOLD } from '../blocks/cost.ts';
import { ObstacleFinder } from '../blocks/obstacles.ts';
import { findChildrenReceivers } from '../blocks/passes-children.ts';
import type { Finding } from '../diagnostics.ts';
import type { Facts } from '../prove/facts.ts';
import { isAmong } from '../prove/packages.ts';
import { parametersOf, rootOf, walk } from '../source/ast.ts';
import { cached, type File, memoize } from '../source/file.ts';
import { hasSpreadProps } from '../source/jsx.ts';
import type { JSXElement } from '../source/syntax.ts';
import type { TransformOptions } from '../types.ts';
import { type Component, type Components, componentsOf } from './components.ts';
import { excludeComponent, excludeFile, excludeFileFromAuto } from './exclusions.ts';
import { createRowCounter, type RowCounter } from './list-lengths.ts';
import { findTarget, type TagTarget } from './tag-target.ts';

/** `never-reads` is for React's own components, `passes` for the app's. */
export type ChildrenHandling = 'never-reads' | 'passes' | 'may-read';

/** What the analyses of all files in one compilation have in common. */
export interface Project {
  facts: Facts;
  /** Whether React Compiler runs after this one. */
  hasReactCompiler: boolean | 'perhaps';
  /** Whether a list must look worth the download of its runtime. `transform` alone builds no page, so it does not ask that. */
  weighsDownload: boolean;
  /** Undefined for a file that the build does not compile. */
  analysisOf(file: File): Analysis | undefined;
}

/** Beside React Compiler, a component that other files' blocks may call is in the bundle twice. */
const MAX_ELEMENTS_TO_COPY = { withProps: 60, without: 8 };

export class Analysis {
  readonly file: File;
  readonly project: Project;
  readonly components: Components;
  readonly obstacles: ObstacleFinder;
  readonly countRows: RowCounter;
  readonly threshold: number;
  readonly isAuto: boolean;
  /** Why the whole file is left as it is, even where it asks for a block. */
  readonly fileExclusion?: Finding;
  /** Why auto mode keeps out of this file. */
  readonly autoExclusion?: Finding;
  /** Why a component is left as it is, even if the source asks for a block. */
  readonly exclusionOf: (component: Component) => Finding | undefined;
  readonly targetOf: (element: JSXElement) => TagTarget;
  /** Whether it puts its children in one place, unread, so that they may be a block. */
  readonly passesChildren: (component: Component) => boolean;

  constructor(file: File, { auto, filename, nextRoutes }: TransformOptions, project: Project) {
    const { threshold = DEFAULT_THRESHOLD, skip } = typeof auto === 'object' ? auto : {};
    this.file = file;
    this.project = project;
    this.components = componentsOf(file);
    this.countRows = createRowCounter(file, project.facts.definitions);
    this.threshold = threshold;
    this.isAuto = !!auto;
    this.fileExclusion = excludeFile(file, this.components);
    this.autoExclusion = auto ? excludeFileFromAuto(file, filename, nextRoutes) : undefined;
    this.exclusionOf = cached((component: Component): Finding | undefined => {
      const isSkipped = !component.isExplicit && isAmong(skip, component.name);
      if (isSkipped) return { code: 'ignored', at: component.fn, culprit: '`auto.skip`' };
      return this.fileExclusion ?? excludeComponent(file, component);
    });
    this.targetOf = (element) => findTarget(file, project.facts, element);
    this.obstacles = new ObstacleFinder(file, {
      exclusionOf: this.exclusionOf,
      targetOf: this.targetOf,
      obstaclesOfImport(home, component) {
        const analysis = project.analysisOf(home);
        return analysis?.mayOffer(component) ? analysis.obstacles.ofComponent(component) : undefined;
      },
    });
    this.passesChildren = memoize(false, (component: Component) => {
      const receivers = this.exclusionOf(component) ? undefined : findChildrenReceivers(file, component.fn);
      return !!receivers?.every((receiver) => this.childrenHandlingOf(receiver) !== 'may-read');
    });
  }

  /** Whether auto mode looks at the component. */
  isAutomatic({ hasJsx, fn }: Component): boolean {
    return this.isAuto && !this.autoExclusion && hasJsx && fn.type !== 'ClassMethod';
  }

  /** Whether this file makes the component ready for other files' blocks, provided that it needs nothing of React. */
  mayOffer(component: Component): boolean {
    if (component.isExplicit || !this.isAutomatic(component)) return component.isExplicit;
    if (!this.project.hasReactCompiler) return true;
    // A copy could not see the name that a function expression calls itself by.
    const { fn, bindings } = component;
    if (
      fn.type === 'FunctionExpression' &&
      bindings.some((own) => own.value === fn && !own.isTopLevel && own.references.length)
    )
      return false;
    let elements = 0;
    let spreadsProps = false;
    walk(fn, (node) => {
      if (node.type !== 'JSXElement') return;
      elements++;
      spreadsProps ||= hasSpreadProps(node);
    });
    // A design system has dozens of thin wrappers on every page, and lists of them do as well with sharing.
    if (spreadsProps && this.project.hasReactCompiler === true) return false;
    return elements <= MAX_ELEMENTS_TO_COPY[parametersOf(fn).length ? 'withProps' : 'without'];
  }

  childrenHandlingOf(element: JSXElement): ChildrenHandling {
    const target = this.targetOf(element);
    if (target.kind === 'built-in') return 'never-reads';
    if (target.kind !== 'component' || target.isWrapped) return 'may-read';
    const isTopLevel = this.file.bindings.of(rootOf(element.opening.name))?.isTopLevel;
    return isTopLevel && this.project.analysisOf(target.file)?.passesChildren(target.component) ? 'passes' : 'may-read';
  }
}
