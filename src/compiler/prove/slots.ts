// A slot, such as Radix's `asChild` makes, clones its child with its own props. This says when an element is one.
import { unwrap, walk } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import { findAttribute, hasSpreadProps, hostTagOf, keptChildren, spreadsOf, valueOf } from '../source/jsx.ts';
import type { FunctionNode, JSXElement, Node } from '../source/syntax.ts';
import { FIELD_TAG } from './built-ins.ts';
import { holdsProps, maySpread, propReadBy } from './props.ts';
import type { Prover } from './prover.ts';
import { type Slotting, takesAnyEvent } from './summary.ts';
import { tagsOf } from './tag-choices.ts';

/** In terms of the props of the function that makes the element. */
export type ElementSlotting = Slotting | 'unknown';

function join(all: ElementSlotting[]): ElementSlotting {
  const [first = [], ...others] = all.filter((slotting) => slotting.length);
  return others.every((other) => String(other) === String(first)) ? first : 'unknown';
}

function conditionAt(file: File, owner: FunctionNode | undefined, element: JSXElement, prop: string): ElementSlotting {
  const attribute = findAttribute(element, prop);
  const spreads = spreadsOf(element).filter((spread) => !owner || maySpread(file, owner, spread, prop));
  if (!attribute)
    return spreads.every((spread) => owner && holdsProps(file, owner, spread))
      ? spreads.length
        ? [prop]
        : []
      : 'unknown';
  const value = valueOf(attribute);
  if (spreads.some((spread) => spread.span.start > attribute.span.start)) return 'unknown';
  if (!value || value.type === 'BooleanLiteral') return !value || value.value ? 'always' : [];
  const read = owner && propReadBy(file, owner, value);
  return read ? [read] : 'unknown';
}

export function slottingAt(
  prover: Prover,
  file: File,
  owner: FunctionNode | undefined,
  element: JSXElement,
): ElementSlotting {
  const choices = tagsOf(file, element).map((choice): ElementSlotting => {
    const { slotting = [] } = choice.kind === 'named' ? prover.summaryOfTag(file, choice.node) : {};
    return slotting === 'always' ? slotting : join(slotting.map((prop) => conditionAt(file, owner, element, prop)));
  });
  if (choices.length === 1 || choices.every((slotting) => !slotting.length)) return choices[0];
  // `const Comp = asChild ? Slot : 'button'`
  const tag = unwrap(file.bindings.of(element.opening.name)?.value ?? element);
  const read = tag.type === 'ConditionalExpression' && owner && propReadBy(file, owner, tag.test);
  return read && choices.length === 2 && choices[0] === 'always' && !choices[1].length ? [read] : 'unknown';
}

/** Whether all that the element holds is the owner's own `children`, which only the runtime gets to see. */
export function holdsOwnChildren(file: File, owner: FunctionNode, element: JSXElement): boolean {
  const [child, ...others] = keptChildren(element);
  const spreads = spreadsOf(element);
  if (!child)
    return (
      spreads.length > 0 &&
      !findAttribute(element, 'children') &&
      spreads.every((each) => holdsProps(file, owner, each))
    );
  return (
    !others.length &&
    child.type === 'JSXExpressionContainer' &&
    propReadBy(file, owner, child.expression) === 'children'
  );
}

/** Whether what a slot merges into its children is known to be used as an element of the DOM would use it. */
export function hasFitChildren(prover: Prover, file: File, owner: FunctionNode, element: JSXElement): boolean {
  function isFit(child: Node): boolean {
    if (child.type !== 'JSXElement') return child.type === 'JSXText';
    const takesProps = tagsOf(file, child).every((choice) =>
      choice.kind === 'host'
        ? !FIELD_TAG.test(choice.tag)
        : choice.kind === 'named' && takesAnyEvent(prover.summaryOfTag(file, choice.node)),
    );
    // A child that is a slot only with some prop makes its owner unsteady with that prop, if it has to.
    return (
      takesProps &&
      (typeof slottingAt(prover, file, owner, child) !== 'string' || hasFitChildren(prover, file, owner, child))
    );
  }

  if (holdsOwnChildren(file, owner, element)) return prover.slottingOf(file, owner) !== 'unknown';
  const children = keptChildren(element);
  return children.length ? children.every(isFit) : !hasSpreadProps(element) && !findAttribute(element, 'children');
}

/** When the component's own `children` are slotted. Where that is unknown, they escape. */
export function slottingOf(prover: Prover, file: File, fn: FunctionNode): ElementSlotting {
  const all: ElementSlotting[] = [];
  walk(fn, (node) => {
    if (node.type === 'JSXElement' && !hostTagOf(node) && holdsOwnChildren(file, fn, node))
      all.push(slottingAt(prover, file, fn, node));
  });
  return join(all);
}
