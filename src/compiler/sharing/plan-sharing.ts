// Chooses the functions whose returned trees are shared with their last ones.
import { canTakeHook } from '../prove/hooks.ts';
import { isListedAs } from '../prove/packages.ts';
import { canSwapTypes } from '../prove/rendered-types.ts';
import { areAmong } from '../prove/summary.ts';
import { contains, isSuspending, keyNameOf, parametersOf, returnsOf, unwrap } from '../source/ast.ts';
import { ancestorsOf } from '../source/file.ts';
import { attributesOf, hostTagOf, keptChildren, nameOf, valueOf } from '../source/jsx.ts';
import type { CallExpression, FunctionNode, JSXElement, Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import type { Component } from '../survey/components.ts';
import { rowFunctionOf } from '../source/content.ts';
import { findOptOut } from '../survey/exclusions.ts';
import { type Guard, planGuard } from '../survey/guards.ts';
import { isColumnRenderer } from '../survey/guesses.ts';
import type { Taken } from '../survey/taken.ts';
import { isCostlyPureCall } from './costly-calls.ts';
import { LEAST_SAVING, leastSavingOf, SavingEstimator } from './saving.ts';
import { type TypeNames, typeNamesIn, typeNamesInTable } from './type-facts.ts';

export type Caller =
  /** A component, which asks at run time whether React has called it. */
  | { kind: 'guarded'; guard: Guard }
  /** A library, which only places the result. */
  | { kind: 'library' }
  /** Anyone. It stays as it is, and gets a twin for the calls that are known to render it. */
  | { kind: 'twin' }
  /** A helper, whose trees are shared by the component that places them. It only declares their types. */
  | { kind: 'helper' };

export interface SharedFunction {
  fn: FunctionNode;
  caller: Caller;
  /** It can share through a hook, which costs less than a component around its tree. */
  takesHook: boolean;
  types: TypeNames;
}

export interface SharingPlan {
  functions: Map<Node, SharedFunction>;
  /** Such as `column.cell` in `flexRender(column.cell, props)`: what is only made into an element. */
  renderedTypes: Node[];
  /** Tables at the top of the file, with the steady components that they hold. */
  tables: Map<Node, TypeNames>;
  /** The functions in calls whose results are remembered. */
  remembered: Node[];
  /** The lists whose rows can be skipped. */
  lists: Set<Node>;
}

class SharingPlanner {
  readonly plan: SharingPlan = {
    functions: new Map(),
    renderedTypes: [],
    tables: new Map(),
    remembered: [],
    lists: new Set(),
  };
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
    const allowed = functions.filter((fn) => returnsOf(fn).length && !isSuspending(fn) && this.isAllowedIn(fn));
    for (const fn of allowed) {
      const component = components.byFunction.get(fn);
      const caller = !component && this.libraryCallerOf(fn);
      if (component) this.planComponent(component);
      else if (caller && this.pays(fn, LEAST_SAVING)) this.add(fn, caller);
    }
    this.planRenderProps(new Set(allowed));
    for (const fn of allowed.toSorted((a, b) => a.span.start - b.span.start))
      if (this.isHelper(fn) && this.pays(fn, LEAST_SAVING / 2)) this.add(fn, { kind: 'helper' });
    this.planRenderedTypes();
    this.planTypes();
    this.planTables();
    const calls = file.source
      .all('CallExpression')
      .filter((call) => isCostlyPureCall(this.analysis, call) && this.isAllowedIn(call));
    this.plan.remembered = calls.map(({ callee }) => callee);
  }

  private isAllowedIn(node: Node): boolean {
    const { analysis } = this;
    const component = analysis.components.byFunction.get(node) ?? analysis.components.around(node);
    const isAsked = component?.isExplicit || (analysis.isAuto && !analysis.autoExclusion);
    if (!isAsked || analysis.fileExclusion) return false;
    const exclusion = component
      ? analysis.exclusionOf(component)
      : 'params' in node && findOptOut(analysis.file, node as FunctionNode);
    return !exclusion || exclusion.code === 'called-as-function';
  }

  private isListed(call: Node, list: 'componentFactories' | 'rendersArgument'): boolean {
    const { file, project } = this.analysis;
    const isImported = call.type === 'CallExpression' && file.bindings.importOf(call.callee);
    // Only a package is in the catalogue, and to follow each of the app's own imports would be slow.
    const callee =
      isImported && !/^(\.|[@~#]\/)/.test(isImported.from) ? project.prover.calleeOf(file, call) : undefined;
    return callee?.kind === 'package' && isListedAs(list, callee.used);
  }

  /** For a column's `cell` or `header`, or what MobX's `observer` makes a component of. */
  private libraryCallerOf(fn: Node): Caller | undefined {
    if (
      fn.type !== 'ArrowFunctionExpression' &&
      (fn.type !== 'FunctionExpression' || this.analysis.file.bindings.of(fn.identifier ?? fn)?.references.length)
    )
      return undefined;
    const { user } = this.analysis.file.bindings.userOf(fn);
    if (user.type === 'KeyValueProperty' && isColumnRenderer(keyNameOf(user.key) ?? '') && parametersOf(fn).length < 2)
      return { kind: 'twin' };
    return this.isListed(user, 'componentFactories') ? { kind: 'library' } : undefined;
  }

  private isHelper(fn: FunctionNode): boolean {
    const { file, components } = this.analysis;
    const isCovered = [fn, ...ancestorsOf(file, fn)].some(
      (outer) => this.plan.functions.has(outer) || this.taken.roots.has(outer),
    );
    const isRow = rowFunctionOf(file, file.bindings.userOf(fn).user) === fn;
    const returnsJsx = returnsOf(fn).some((returned) => file.source.textOf(returned).includes('<'));
    return !isCovered && !isRow && returnsJsx && !components.byFunction.has(fn) && !this.libraryCallerOf(fn);
  }

  private planComponent(component: Component): void {
    const { fn } = component;
    const least = this.isDev ? LEAST_SAVING : leastSavingOf(this.analysis, fn);
    const guard = this.pays(fn, least) && planGuard(this.analysis, component, this.taken.keptFromReactCompiler.has(fn));
    if (guard) this.add(fn, { kind: 'guarded', guard });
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
      if (functions.length < values.length || !functions.some((fn) => this.pays(fn, LEAST_SAVING))) continue;
      const fates = project.prover.fatesAtTag(file, element, prop);
      if (fates.has('rendered') && areAmong(fates, 'rendered', 'tested', 'rivalled'))
        for (const fn of functions) this.add(fn, { kind: 'library' }, false);
    }
  }

  private planRenderedTypes(): void {
    const { file, project } = this.analysis;
    const calls = file.source.all('CallExpression').filter((call) => this.isListed(call, 'rendersArgument'));
    const isPlain = (call: CallExpression): boolean =>
      call.arguments.length === 2 && !call.arguments[0].spread && this.isAllowedIn(call);
    if (calls.every(isPlain) && canSwapTypes(project.prover, file, calls))
      this.plan.renderedTypes = calls.map((call) => call.arguments[0].expression);
  }

  /** One list for each top-level statement, so that a bundler can still drop an unused export with what it imports. */
  private planTypes(): void {
    const { file, project } = this.analysis;
    const byStatement = new Map<Node, SharedFunction[]>();
    for (const shared of this.plan.functions.values()) {
      const statement = ancestorsOf(file, shared.fn).at(-2) ?? shared.fn;
      if (!byStatement.get(statement)?.push(shared)) byStatement.set(statement, [shared]);
    }
    for (const inside of byStatement.values()) {
      const types = typeNamesIn(
        project.prover,
        file,
        inside.map(({ fn }) => fn),
      );
      for (const shared of inside) {
        shared.types = types;
        if (shared.caller.kind === 'helper' && !types.size) this.plan.functions.delete(shared.fn);
      }
    }
  }

  private planTables(): void {
    const { file, project } = this.analysis;
    for (const { id, init } of file.source.all('VariableDeclarator')) {
      const table = init && file.bindings.of(id)?.isTopLevel ? unwrap(init) : undefined;
      if (!table || !/^(Array|Object)Expression$/.test(table.type) || !this.isAllowedIn(table)) continue;
      const types = typeNamesInTable(project.prover, file, table);
      if (types.size) this.plan.tables.set(init!, types);
    }
  }

  private estimate(fn: Node): SavingEstimator {
    const isApart = (node: Node): boolean =>
      this.taken.roots.has(node) ||
      (node !== fn && (this.analysis.components.byFunction.has(node) || !!this.libraryCallerOf(node)));
    // In development the choice must not turn on other files: a component that starts to share loses its children's state.
    return new SavingEstimator(this.analysis, fn, isApart, this.isDev);
  }

  /** A threshold of 0 asks for all that saves any time. */
  private pays(fn: Node, least: number): boolean {
    return this.estimate(fn).saving >= (this.analysis.threshold > 0 ? least : Math.min(least, 0.5));
  }

  private add(fn: FunctionNode, caller: Caller, mayTakeHook = caller.kind !== 'helper'): void {
    const { file, project } = this.analysis;
    // In development a new hook resets the state, and beside React Compiler it would slow a bail-out.
    const takesHook =
      mayTakeHook && !this.isDev && project.hasReactCompiler !== true && canTakeHook(project.prover, file, fn);
    this.plan.functions.set(fn, { fn, caller, takesHook, types: new Map() });
    for (const [list, saving] of this.estimate(fn).listSavings)
      if (saving > 0 && contains(fn, list)) this.plan.lists.add(list);
  }
}

export function planSharing(analysis: Analysis, taken: Taken, isDev: boolean): SharingPlan {
  const planner = new SharingPlanner(analysis, taken, isDev);
  planner.planFile();
  return planner.plan;
}
