// What blocks need to know of one file, beyond what all ways do.
import { parametersOf, walk } from '../source/ast.ts';
import { hasSpreadProps } from '../source/jsx.ts';
import type { JSXElement } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import type { Component } from '../survey/components.ts';
import { findTarget, type TagTarget } from '../survey/tag-target.ts';
import { ObstacleFinder } from './obstacles.ts';

/** Beside React Compiler, a component that other files' blocks may call is in the bundle twice. */
const MAX_ELEMENTS_TO_COPY = { withProps: 60, without: 8 };

export const targetOf = ({ file, project }: Analysis, element: JSXElement): TagTarget =>
  findTarget(file, project.prover, element);

/** Whether its file makes the component ready for other files' blocks, provided that it needs nothing of React. */
export function mayOffer(analysis: Analysis, component: Component): boolean {
  const { hasReactCompiler } = analysis.project;
  if (component.isExplicit || !analysis.isAutomatic(component)) return component.isExplicit;
  if (!hasReactCompiler) return true;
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
  if (spreadsProps && hasReactCompiler === true) return false;
  return elements <= MAX_ELEMENTS_TO_COPY[parametersOf(fn).length ? 'withProps' : 'without'];
}

const finders = new WeakMap<Analysis, ObstacleFinder>();

export function obstaclesIn(analysis: Analysis): ObstacleFinder {
  if (finders.has(analysis)) return finders.get(analysis)!;
  const finder = new ObstacleFinder(analysis, {
    targetOf: (element) => targetOf(analysis, element),
    obstaclesOfImport(file, component) {
      const home = analysis.project.analysisOf(file);
      return home && mayOffer(home, component) ? obstaclesIn(home).ofComponent(component) : undefined;
    },
  });
  finders.set(analysis, finder);
  return finder;
}
