// What is known about one file's components, for the planners to ask.
import type { JSXElement } from '@swc/core';
import type { Finding } from '../diagnostics.ts';
import type { TransformOptions } from '../types.ts';
import { type Component, Components } from './components.ts';
import { DEFAULT_THRESHOLD } from './blocks/cost.ts';
import { excludeComponent, excludeFile, excludeFileFromAuto } from './exclusions.ts';
import { type File, memoize } from '../source/file.ts';
import { ObstacleFinder } from './blocks/obstacles.ts';
import { findChildrenReceivers } from './blocks/passes-children.ts';
import { rootOfName, targetOf } from './tag-target.ts';

/** `passes` is checked again at run time, where other files' marks can be seen. */
export type ChildrenHandling = 'never-reads' | 'passes' | 'may-read';

export class Analysis {
  readonly file: File;
  readonly components: Components;
  readonly obstacles: ObstacleFinder;
  readonly threshold: number;
  readonly isAuto: boolean;
  /** Why auto mode keeps out of this file. */
  readonly autoExclusion?: Finding;
  /** Why a component is left as it is, even if the source asks for a block. */
  readonly exclusionOf: (component: Component) => Finding | undefined;
  /** The components that a component hands its children on to. Undefined if it may read them. */
  readonly receiversOf: (component: Component) => JSXElement[] | undefined;

  constructor(file: File, { auto, filename }: TransformOptions) {
    const { threshold = DEFAULT_THRESHOLD, skip = [] } = typeof auto === 'object' ? auto : {};
    const components = new Components(file);
    const fileExclusion = excludeFile(file, components);
    const isSkipped = ({ name, isExplicit }: Component): boolean =>
      !isExplicit && skip.some((entry) => (typeof entry === 'string' ? entry === name : name.search(entry) >= 0));

    this.file = file;
    this.components = components;
    this.threshold = threshold;
    this.isAuto = !!auto;
    this.autoExclusion = auto ? excludeFileFromAuto(file, filename) : undefined;
    this.exclusionOf = memoize(undefined, (component: Component): Finding | undefined => {
      if (isSkipped(component)) return { code: 'ignored', at: component.fn, culprit: '`auto.skip`' };
      return fileExclusion ?? excludeComponent(file, component);
    });
    this.obstacles = new ObstacleFinder(file, components, this.exclusionOf);
    this.receiversOf = memoize(undefined, (component: Component) => {
      const receivers = this.exclusionOf(component) ? undefined : findChildrenReceivers(file, component);
      if (receivers?.some((receiver) => this.childrenHandlingOf(receiver) === 'may-read')) return undefined;
      return receivers?.filter((receiver) => this.childrenHandlingOf(receiver) === 'passes');
    });
  }

  childrenHandlingOf(element: JSXElement): ChildrenHandling {
    const target = targetOf(this.file, this.components, element);
    if (target.kind === 'built-in') return 'never-reads';
    if (!this.file.bindings.of(rootOfName(element.opening.name))?.isTopLevel) return 'may-read';
    const passes = target.kind === 'local' && !target.isWrapped && this.receiversOf(target.component);
    return passes || target.kind === 'imported' ? 'passes' : 'may-read';
  }
}
