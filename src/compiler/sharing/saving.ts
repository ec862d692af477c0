// Estimates what sharing saves in one function, in units of what React spends to render an unchanged element again.
import { isHandlerName } from '../../rules/names.ts';
import { FIELD_TAG } from '../prove/built-ins.ts';
import type { Summary } from '../prove/summary.ts';
import { isReacts } from '../source/api.ts';
import { childrenOf, isFunction, parametersOf, rootOf, unwrap, walk } from '../source/ast.ts';
import { ancestorsOf, type File } from '../source/file.ts';
import { attributesOf, hostTagOf, keptChildren, nameOf, valueOf } from '../source/jsx.ts';
import type { FunctionNode, JSXElement, JSXFragment, Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import { isFor, rowFunctionOf } from '../source/content.ts';
import { isRenderingFunction, makesUnequalElements } from '../survey/guesses.ts';
import { findTarget } from '../survey/tag-target.ts';
import { namesOfTag, roleOf } from './type-facts.ts';

/** With less, the records would slow a mount by more than a tenth. */
export const LEAST_SAVING = 6;
/** A steady component is mostly skipped as a whole, so that it renders only when something in it has changed. */
const LEAST_SAVING_IF_STEADY = 30;
/** Such as a checkbox or a menu's item, which are several components deep. */
const COMPONENT = 7;
/** An icon or `next/link` is one component around little else. A row with only one would mount a fifth slower. */
const THIN_COMPONENT = 4;
const THIN_PACKAGE = /^next\/link$|icon|lucide/;
/** Its record costs as much to make as one skipped render saves, so it counts for less. */
const ELEMENT = 0.6;
/** What a helper or a render prop is taken to return. */
const RENDERED_ELSEWHERE = 4;
const COMPARING_AN_ELEMENT = 0.25;
const ASSUMED_ROWS = 10;
const SHARE_OF_A_BRANCH = 0.5;

interface Estimate {
  saving: number;
  /** False if something in it is new in every render. */
  canBeEqual: boolean;
}

const NOTHING: Estimate = { saving: 0, canBeEqual: true };
const NEVER_EQUAL: Estimate = { saving: 0, canBeEqual: false };

function sum(estimates: Estimate[]): Estimate {
  return {
    saving: estimates.reduce((total, { saving }) => total + saving, 0),
    canBeEqual: estimates.every(({ canBeEqual }) => canBeEqual),
  };
}

/** Whether a component reads the fields of a prop, which is then an object, and never equal. */
function readsObjects({ bindings }: File, fn: FunctionNode): boolean {
  const [props] = parametersOf(fn);
  let found = false;
  walk(fn, (node) => {
    if (node.type === 'KeyValuePatternProperty') found ||= node.value.type === 'ObjectPattern';
    const object =
      node.type === 'MemberExpression'
        ? node.object
        : node.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern' && node.init;
    const binding = object && bindings.of(rootOf(object));
    if (
      !binding ||
      binding.kind !== 'parameter' ||
      (binding.identifier === props && unwrap(object).type === 'Identifier')
    )
      return;
    const { user, used } = bindings.userOf(node);
    found ||= !(user.type === 'CallExpression' && user.callee === used && unwrap(object).type === 'Identifier');
  });
  return found;
}

export function leastSavingOf({ file, project }: Analysis, fn: FunctionNode): number {
  const summary = project.prover.summaryOf(file, fn);
  if (readsObjects(file, fn) || summary.unsteadiness || summary.hooks !== 'none') return LEAST_SAVING;
  // With no props either, it is always skipped.
  return parametersOf(fn).length ? LEAST_SAVING_IF_STEADY : Infinity;
}

/** Within its own function. */
function isInBranch(file: File, node: Node): boolean {
  const isBranch = ({ type }: Node): boolean => /^((Conditional|Binary)Expression|IfStatement|SwitchCase)$/.test(type);
  const nearest = ancestorsOf(file, node).find((outer) => isFunction(outer) || isBranch(outer));
  return !!nearest && isBranch(nearest);
}

type TagKind = 'steady' | 'places-children' | 'as-written';

export class SavingEstimator {
  readonly saving: number;
  /** Of each list that has been met. */
  readonly listSavings = new Map<Node, number>();
  private readonly analysis: Analysis;
  private readonly isApart: (node: Node) => boolean;
  private readonly isHopeful: boolean;

  /** `isApart` tells what is compiled by itself. `isHopeful` takes every component for steady. */
  constructor(analysis: Analysis, fn: Node, isApart: (node: Node) => boolean, isHopeful: boolean) {
    this.analysis = analysis;
    this.isApart = isApart;
    this.isHopeful = isHopeful;
    this.saving = sum(childrenOf(fn).map(this.estimate)).saving;
  }

  private readonly estimate = (node: Node): Estimate => {
    const { file, countRows } = this.analysis;
    if (this.isApart(node)) return NEVER_EQUAL;
    if (node.type === 'JSXElement' || node.type === 'JSXFragment') return this.estimateElement(node);
    const inside = sum(childrenOf(node).map(this.estimate));
    if (node.type !== 'CallExpression') return inside;
    if (makesUnequalElements(node.callee)) return NEVER_EQUAL;
    if (!rowFunctionOf(file, node)) {
      const isPlaced = /^(JSXExpressionContainer|ArrowFunctionExpression|ReturnStatement)$/.test(
        file.bindings.userOf(node).user.type,
      );
      // A helper that is written inside has been counted there.
      const helper = file.bindings.of(node.callee);
      const isInside = !!helper?.value && !helper.isTopLevel && isFunction(unwrap(helper.value));
      return isPlaced && !isInside && isRenderingFunction(node.callee)
        ? sum([inside, { ...NOTHING, saving: RENDERED_ELSEWHERE }])
        : inside;
    }
    const saving = inside.saving * Math.min(countRows(node) ?? ASSUMED_ROWS, ASSUMED_ROWS);
    this.listSavings.set(node, saving);
    return { ...inside, saving };
  };

  /** Undefined for an element of the DOM, and for a tag from a variable, which is mostly an icon. */
  private summaryOf(element: JSXElement): Summary | undefined {
    const { file, project } = this.analysis;
    const [name] = this.isHopeful ? [] : namesOfTag(file, element);
    return name && project.prover.summaryOfTag(file, name);
  }

  private kindOf(element: JSXElement | JSXFragment): TagKind {
    if (element.type === 'JSXFragment') return 'steady';
    if (FIELD_TAG.test(hostTagOf(element) ?? '')) return 'places-children';
    const summary = this.summaryOf(element);
    if (!summary) return 'steady';
    // The runtime looks into none of React's own but a fragment.
    if (summary.unsteadiness && isReacts(this.analysis.file.bindings, element.opening.name, /./)) return 'as-written';
    if (summary.unsteadiness) return roleOf(summary, 'children') ? 'places-children' : 'as-written';
    const holdsElements = keptChildren(element).some(({ type }) => type !== 'JSXText');
    if (holdsElements && !roleOf(summary, 'children')) return 'as-written';
    const target = findTarget(this.analysis.file, this.analysis.project.prover, element);
    const takesObjects = target.kind === 'component' && readsObjects(target.file, target.component.fn);
    return takesObjects && !element.children.length ? 'as-written' : 'steady';
  }

  private estimateProps(element: JSXElement): Estimate {
    const summary = this.summaryOf(element);
    return sum(
      attributesOf(element).map((attribute) => {
        const [name, value] = [nameOf(attribute), valueOf(attribute)];
        if (!value || name === 'style') return NOTHING;
        if (isHandlerName(name)) return !summary || roleOf(summary, name) ? NOTHING : NEVER_EQUAL;
        const node = unwrap(value);
        return isFunction(node) || /^(Array|Object)Expression$/.test(node.type) ? NEVER_EQUAL : this.estimate(node);
      }),
    );
  }

  private costOf(element: JSXElement | JSXFragment): number {
    if (element.type === 'JSXFragment' || hostTagOf(element)) return ELEMENT;
    return this.analysis.file.bindings.isImport(element.opening.name, THIN_PACKAGE, /./) ? THIN_COMPONENT : COMPONENT;
  }

  private estimateElement(element: JSXElement | JSXFragment): Estimate {
    const kind = isFor(this.analysis.file, element) ? 'as-written' : this.kindOf(element);
    if (kind === 'as-written') return { saving: -COMPARING_AN_ELEMENT / 2, canBeEqual: false };
    const props = element.type === 'JSXElement' && kind === 'steady' ? [this.estimateProps(element)] : [];
    const inside = sum([...props, ...element.children.map(this.estimate)]);
    const canBeEqual = inside.canBeEqual && kind === 'steady';
    const own = (canBeEqual ? this.costOf(element) : 0) - COMPARING_AN_ELEMENT;
    // Markup saves so little that a tree's node, with all its branches counted, would be shared at a loss.
    const isMarkup = element.type === 'JSXFragment' || !!hostTagOf(element);
    const share = isMarkup && isInBranch(this.analysis.file, element) ? SHARE_OF_A_BRANCH : 1;
    return { saving: inside.saving + own * share, canBeEqual };
  }
}
