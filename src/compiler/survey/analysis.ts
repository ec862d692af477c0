// What is known about one file's components, for the planners to ask.
import type { Finding } from '../diagnostics.ts';
import { isAmong } from '../prove/packages.ts';
import type { Prover } from '../prove/prover.ts';
import { isPlacedAlone } from '../prove/summary.ts';
import { cached, type File } from '../source/file.ts';
import { hostTagOf } from '../source/jsx.ts';
import type { JSXElement, Node } from '../source/syntax.ts';
import type { TransformOptions } from '../types.ts';
import { type Component, type Components, componentsOf } from './components.ts';
import { type Choice, ContentReader } from '../source/content.ts';
import { excludeComponent, excludeFile, excludeFileFromAuto } from './exclusions.ts';
import { createGuesser, type Guess } from './guess-values.ts';
import { createRowCounter, type RowCounter } from './list-lengths.ts';
import { findTarget } from './tag-target.ts';

/** `never-reads` is for React's own components, `passes` for the app's. */
export type ChildrenHandling = 'never-reads' | 'passes' | 'may-read';

/** What the analyses of all files in one compilation have in common. */
export interface Project {
  prover: Prover;
  /** Whether React Compiler runs after this one. */
  hasReactCompiler: boolean | 'perhaps';
  /** Whether a list must look worth the download of its runtime. `transform` alone builds no page, so it does not ask that. */
  weighsDownload: boolean;
  /** Undefined for a file that the build does not compile. */
  analysisOf(file: File): Analysis | undefined;
}

const DEFAULT_THRESHOLD = 0.1;

export class Analysis {
  readonly file: File;
  readonly project: Project;
  readonly components: Components;
  readonly countRows: RowCounter;
  readonly threshold: number;
  readonly isAuto: boolean;
  /** Why the whole file is left as it is, even where it asks for a block. */
  readonly fileExclusion?: Finding;
  /** Why auto mode keeps out of this file. */
  readonly autoExclusion?: Finding;
  /** Why a component is left as it is, even if the source asks for a block. */
  readonly exclusionOf: (component: Component) => Finding | undefined;
  /** Takes any component for more than plain elements. */
  readonly guess: (expression: Node) => Guess;
  readonly readerOf: (component: Component) => ContentReader;
  /** What the component returns. */
  readonly contentOf: (component: Component) => Choice;

  constructor(file: File, { auto, filename, jsxImportSource, nextRoutes }: TransformOptions, project: Project) {
    const { threshold = DEFAULT_THRESHOLD, skip } = typeof auto === 'object' ? auto : {};
    this.file = file;
    this.project = project;
    this.components = componentsOf(file);
    this.countRows = createRowCounter(file, project.prover.likelyDefinitions);
    this.threshold = threshold;
    this.isAuto = !!auto;
    this.fileExclusion = excludeFile(file, this.components, jsxImportSource);
    this.autoExclusion = auto ? excludeFileFromAuto(file, filename, nextRoutes) : undefined;
    this.exclusionOf = cached((component: Component): Finding | undefined => {
      const isSkipped = !component.isExplicit && isAmong(skip, component.name);
      if (isSkipped) return { code: 'ignored', at: component.fn, culprit: '`auto.skip`' };
      return this.fileExclusion ?? excludeComponent(file, component);
    });
    this.guess = createGuesser(file, (element) => !!hostTagOf(element));
    this.readerOf = cached(({ fn }: Component) => new ContentReader(file, fn));
    this.contentOf = cached((component: Component) => this.readerOf(component).returnsOf(component.fn));
  }

  /** Whether auto mode looks at the component. */
  isAutomatic({ hasJsx, fn }: Component): boolean {
    return this.isAuto && !this.autoExclusion && hasJsx && fn.type !== 'ClassMethod';
  }

  childrenHandlingOf(element: JSXElement): ChildrenHandling {
    const target = findTarget(this.file, this.project.prover, element);
    if (target.kind === 'built-in') return 'never-reads';
    if (target.kind !== 'component' || target.isWrapped) return 'may-read';
    const fates = this.project.prover.fatesAtTag(this.file, element, 'children');
    return fates.has('placed') && isPlacedAlone(fates) ? 'passes' : 'may-read';
  }
}
