// Chooses the functions whose returned trees are shared with their last ones.
import { propertyNameOf } from '../prove/definitions.ts';
import { isOnlyAHandler } from '../prove/handlers.ts';
import { isTable } from '../prove/proof.ts';
import { bodyOf, contains, hasDirective, isFunction, parametersOf, returnsOf, unwrap, walk } from '../source/ast.ts';
import { ancestorsOf } from '../source/file.ts';
import { attributesOf, hostTagOf, keptChildren, nameOf, valueOf } from '../source/jsx.ts';
import type { FunctionNode, JSXElement, Node } from '../source/syntax.ts';
import { canTakeHook, returnsOnlyAtItsEnd } from '../survey/added-hooks.ts';
import type { Analysis } from '../survey/analysis.ts';
import { type Component, isExposed } from '../survey/components.ts';
import { rowFunctionOf } from '../survey/content.ts';
import { findOptOut } from '../survey/exclusions.ts';
import { isColumnRenderer, isRowName } from '../survey/guesses.ts';
import type { Taken } from '../survey/taken.ts';
import { joinTypes } from './join-types.ts';
import { type Outline, planOutlines } from './outlines.ts';
import { planPopups, type Popup } from './popups.ts';
import { readsObjects, SavingEstimator } from './saving.ts';
import { hasTypes, type TypeNames, typeNamesIn } from './tag-kinds.ts';

export interface SharedFunction {
  fn: FunctionNode;
  /**
   * `always`: only React, or a library that places the result, calls it. `if-rendered`: other code may call it, and
   * then gets the tree as written. `by-caller`: a helper, whose trees are shared by the component that places them.
   */
  when: 'always' | 'if-rendered' | 'by-caller';
  /**
   * Where an `if-rendered` function finds how it was called. React Compiler may give up on a component that has
   * `arguments` anywhere in it, and does not take a function with a rest parameter for a component.
   */
  argumentsFrom?: 'arguments' | 'rest';
  /** It can share through a hook, which costs less than a component around its tree. */
  takesHook?: boolean;
  types: TypeNames;
  outlines?: Outline[];
  popups?: Popup[];
}

export interface SharingPlan {
  functions: Map<Node, SharedFunction>;
  /** The lists whose rows can be skipped. */
  lists: Set<Node>;
}

/** About twice what the extra component costs. */
const LEAST_SAVING = 6;
/** A steady component is mostly skipped as a whole, so that it renders only when something in it has changed. */
const LEAST_SAVING_IF_STEADY = 30;
/** Its root and its content, which can be equal once what that holds is set apart. */
const POPUP_SAVING = 14;

/** An arrow function has no `arguments`, so it is written as a plain one, which these would notice. */
function needsToStayAnArrow(fn: FunctionNode): boolean {
  let found = false;
  walk(
    fn,
    (node) =>
      void (found ||=
        (/^(ThisExpression|Super|MetaProperty)$/.test(node.type) && !('kind' in node && node.kind === 'import.meta')) ||
        (node.type === 'Identifier' && node.value === 'arguments')),
  );
  return found && fn.type === 'ArrowFunctionExpression';
}

function hasRoomForRest(fn: FunctionNode): boolean {
  const [first, second] = parametersOf(fn);
  return !second && first?.type !== 'RestElement';
}

class SharingPlanner {
  readonly plan: SharingPlan = { functions: new Map(), lists: new Set() };
  private readonly analysis: Analysis;
  private readonly taken: Taken;
  private readonly isDev: boolean;

  constructor(analysis: Analysis, taken: Taken, isDev: boolean) {
    this.analysis = analysis;
    this.taken = taken;
    this.isDev = isDev;
  }

  planFile(): void {
    const { file, components } = this.analysis;
    const functions = file.source.all('FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression');
    const allowed = functions.filter((fn) => returnsOf(fn).length && this.isAllowed(fn));
    for (const fn of allowed) {
      const component = components.byFunction.get(fn);
      if (component) this.planComponent(component);
      else if (this.isRenderedByLibrary(fn) && hasRoomForRest(fn)) this.tryToShare(fn, 'if-rendered', LEAST_SAVING);
    }
    for (const shared of this.plan.functions.values()) this.reshape(shared);
    this.planRenderProps(new Set(allowed));
    for (const fn of allowed.toSorted((a, b) => a.span.start - b.span.start))
      if (this.isHelper(fn)) this.tryToShare(fn, 'by-caller', LEAST_SAVING / 2);
  }

  private isAllowed(fn: FunctionNode & { async: boolean; generator: boolean }): boolean {
    const { analysis } = this;
    const component = analysis.components.byFunction.get(fn) ?? analysis.components.around(fn);
    const isAsked = component?.isExplicit || (analysis.isAuto && !analysis.autoExclusion);
    if (!isAsked || fn.async || fn.generator || analysis.fileExclusion) return false;
    const exclusion = component ? analysis.exclusionOf(component) : findOptOut(analysis.file, fn);
    return !exclusion || exclusion.code === 'called-as-function';
  }

  /** A column's `cell` or `header`, or what MobX's `observer` makes a component of. */
  private isRenderedByLibrary(fn: Node): boolean {
    if (!isFunction(fn)) return false;
    const { bindings } = this.analysis.file;
    const { user } = bindings.userOf(fn);
    if (user.type === 'KeyValueProperty') return isColumnRenderer(propertyNameOf(user.key) ?? '');
    return user.type === 'CallExpression' && bindings.isImport(user.callee, /^mobx-react(-lite)?$/, 'observer');
  }

  private isHelper(fn: FunctionNode): boolean {
    const { file, components } = this.analysis;
    const isCovered = [fn, ...ancestorsOf(file, fn)].some(
      (outer) => this.plan.functions.has(outer) || this.taken.roots.has(outer),
    );
    const isRow = rowFunctionOf(file, file.bindings.userOf(fn).user) === fn;
    const returnsJsx = returnsOf(fn).some((returned) => file.source.textOf(returned).includes('<'));
    return (
      !isCovered &&
      !isRow &&
      returnsJsx &&
      !components.byFunction.has(fn) &&
      !this.isRenderedByLibrary(fn) &&
      !isOnlyAHandler(file, fn)
    );
  }

  /** React Compiler gives it a hook, after which no other file may call it. The engine calls a copy. */
  private isGivenHookLater({ fn }: Component): boolean {
    const body = bodyOf(fn)!;
    const optsOut = body.type === 'FunctionBody' && hasDirective(body.stmts, 'use no memo');
    return this.analysis.project.hasReactCompiler === true && !optsOut && !this.taken.keptFromReactCompiler.has(fn);
  }

  private mayBeCalled(component: Component): boolean {
    const { analysis } = this;
    if (this.isGivenHookLater(component)) return analysis.exclusionOf(component)?.code === 'called-as-function';
    const isFunctionItself = component.wrappers.every((wrapper) => wrapper === 'block');
    return this.taken.called.has(component.fn) || (isFunctionItself && isExposed(analysis.file, component));
  }

  private planComponent(component: Component): void {
    const { file, project } = this.analysis;
    const { fn, wrappers } = component;
    const mayBeCalled = this.mayBeCalled(component);
    if (mayBeCalled && this.isGivenHookLater(component)) return;
    // With a ref for its second argument, nothing tells React's call from another.
    if (mayBeCalled && (wrappers.includes('forwardRef') || parametersOf(fn).length > 1)) return;
    const proof = this.isDev ? undefined : project.facts.steadiness.proveCode({ file, node: fn });
    // Not every file that uses it can watch a table.
    const isSteady = !!proof && !proof.doubt && !proof.unsteadyWith.some(isTable);
    const isMostlySkipped = isSteady && !readsObjects(file, fn) && !this.analysis.usesHooks(fn);
    // With no props either, it is always skipped.
    const leastIfSteady = parametersOf(fn).length ? LEAST_SAVING_IF_STEADY : Infinity;
    this.tryToShare(fn, mayBeCalled ? 'if-rendered' : 'always', isMostlySkipped ? leastIfSteady : LEAST_SAVING);
    const shared = this.plan.functions.get(fn);
    // In development a new hook resets the state, and beside React Compiler it would slow a bail-out.
    if (shared?.when === 'always' && !this.isDev && project.hasReactCompiler !== true)
      shared.takesHook = returnsOnlyAtItsEnd(fn) && canTakeHook(this.analysis, component);
  }

  private isRow(fn: FunctionNode): boolean {
    const { file, components } = this.analysis;
    const isRepeated = (node: Node): boolean =>
      ancestorsOf(file, node).some(
        (outer) =>
          rowFunctionOf(file, outer) || (outer.type === 'KeyValueProperty' && propertyNameOf(outer.key) === 'cell'),
      );
    const component = components.byFunction.get(fn);
    if (!component) return isRepeated(fn);
    const isUsedInRows = component.bindings.some(({ references }) => references.some(isRepeated));
    return isUsedInRows || (isExposed(file, component) && isRowName(component.name));
  }

  /** Development keeps the tree that was written. */
  private reshape(shared: SharedFunction): void {
    const { analysis } = this;
    const { fn, when } = shared;
    if (this.isDev || when === 'by-caller') return;
    const hasTemplates = [fn, ...ancestorsOf(analysis.file, fn)].some((outer) => this.taken.rewritten.has(outer));
    if (hasTemplates) return;
    const isRow = this.isRow(fn);
    // React Compiler keeps a row's JSX, to memoise it.
    shared.outlines = analysis.project.hasReactCompiler === true ? [] : planOutlines(analysis, fn, isRow);
    const outlined = shared.outlines.map(({ root }) => root);
    shared.popups = planPopups(analysis, fn, isRow, outlined);
  }

  /** The values of one prop of one tag can take each other's place, so all of them are shared, or none. */
  private planRenderProps(allowed: Set<Node>): void {
    const { file, components, project } = this.analysis;
    const groups = new Map<string, { element: JSXElement; prop: string; values: Node[] }>();
    for (const element of file.source.all('JSXElement').filter((each) => !hostTagOf(each))) {
      const [child, ...others] = keptChildren(element);
      const given = attributesOf(element).map((attribute) => [nameOf(attribute), valueOf(attribute)] as const);
      if (child?.type === 'JSXExpressionContainer' && !others.length) given.push(['children', child.expression]);
      for (const [prop, value] of given) {
        const id = `${components.around(element)?.fn.span.start} ${file.source.textOf(element.opening.name)} ${prop}`;
        if (value && !groups.get(id)?.values.push(unwrap(value)))
          groups.set(id, { element, prop, values: [unwrap(value)] });
      }
    }
    for (const { element, prop, values } of groups.values()) {
      const functions = values.filter(
        (value) => allowed.has(value) && !this.plan.functions.has(value),
      ) as FunctionNode[];
      if (
        functions.length < values.length ||
        !functions.some((fn) => this.estimator(fn).savingOf(fn) >= this.least(LEAST_SAVING))
      )
        continue;
      if (!project.facts.placement.rendersResultOf(file, element.opening.name, prop)) continue;
      for (const fn of functions) this.tryToShare(fn, 'always', -Infinity);
    }
  }

  /** A threshold of 0 asks for all that saves any time. */
  private least(saving: number): number {
    return this.analysis.threshold > 0 ? saving : Math.min(saving, 0.5);
  }

  private estimator(fn: Node): SavingEstimator {
    const isApart = (node: Node): boolean =>
      this.taken.roots.has(node) ||
      (node !== fn && (this.analysis.components.byFunction.has(node) || this.isRenderedByLibrary(node)));
    // In development the choice must not turn on other files: a component that starts to share loses its children's state.
    return new SavingEstimator(this.analysis, isApart, this.isDev);
  }

  private tryToShare(fn: FunctionNode, when: SharedFunction['when'], leastSaving: number): void {
    const { file, project } = this.analysis;
    const estimator = this.estimator(fn);
    const source = this.analysis.components.byFunction.has(fn) ? 'arguments' : 'rest';
    const argumentsFrom = when === 'if-rendered' ? source : undefined;
    const lacking = this.least(leastSaving) - estimator.savingOf(fn);
    const mayHavePopups = !this.isDev && when !== 'by-caller';
    const pays =
      lacking <= 0 || (mayHavePopups && planPopups(this.analysis, fn, this.isRow(fn)).length * POPUP_SAVING >= lacking);
    if (!pays || (argumentsFrom === 'arguments' && needsToStayAnArrow(fn))) return;
    const types = typeNamesIn(file, project.facts, fn);
    if (when === 'by-caller' && !hasTypes(types)) return;
    this.plan.functions.set(fn, { fn, when, argumentsFrom, types });
    for (const [list, saving] of estimator.listSavings) if (saving > 0 && contains(fn, list)) this.plan.lists.add(list);
  }
}

export function planSharing(analysis: Analysis, taken: Taken, isDev: boolean): SharingPlan {
  const planner = new SharingPlanner(analysis, taken, isDev);
  planner.planFile();
  joinTypes(analysis.file, [...planner.plan.functions.values()]);
  return planner.plan;
}
