// The rarer changes to the DOM that a render queues. They stand apart because a closure would cost the function that
// holds it an allocation on every call.
import type { ElementNode } from '../../dom/element-node.ts';
import { type Container, Group } from '../../dom/group.ts';
import type { TaggedElement } from '../../dom/listeners.ts';
import type { TreeNode } from '../../dom/node.ts';
import { rearrange } from '../../dom/rearrange.ts';
import type { Props } from '../../dom/shape.ts';
import type { ChildPart, Run } from '../../dom/template.ts';
import type { TemplateNode } from '../../dom/template-node.ts';
import { setOnlyText } from '../../dom/text.ts';
import { contentOf, unfold } from '../../dom/unfold.ts';
import { hasDuplicateKeys, listsWithDuplicates } from './duplicate-keys.ts';
import { defer, type RenderPass } from './render-pass.ts';

export function replaceChildren(
  pass: RenderPass,
  list: Container,
  next: readonly TreeNode[],
  sources: readonly number[],
  lost?: readonly number[],
): void {
  pass.changes.push({ list, next, sources, lost });
  pass.movesNodes = true;
  if (sources.includes(-1) && hasDuplicateKeys(next)) defer(pass, () => listsWithDuplicates.add(list));
}

/** Takes the changes from `first` on, which are all to the children of the container's element. */
export function rearrangeLater(pass: RenderPass, container: Container, first: number): void {
  const changes = pass.changes.splice(first);
  defer(pass, () => rearrange(container.dom, changes, () => container.children, null));
}

export function rearrangeRunLater(pass: RenderPass, node: TemplateNode<Group>, run: Run, first: number): void {
  const changes = pass.changes.splice(first);
  const siblings = (): TreeNode[] => run.parts.map((part) => contentOf(node, part));
  defer(pass, () => rearrange(node.refAt(run.parent) as Element, changes, siblings, node.refAt(run.end) ?? null));
}

export function clearTextLater(pass: RenderPass, element: Element, text: unknown): void {
  defer(pass, () => setOnlyText(element, null, text));
}

export function writeAttributesLater(pass: RenderPass, node: ElementNode, props: Props, previous: Props): void {
  defer(pass, () => node.writeAttributes(props, previous));
}

export function unfoldLater(pass: RenderPass, node: TemplateNode<Group>): ElementNode {
  return unfold(node, (element) => defer(pass, () => void ((element.dom as TaggedElement).$$handlers = element)));
}

/** For a hole that needs more than a write to its text. */
export function openSlot(pass: RenderPass, node: TemplateNode<Group>, part: ChildPart): Group {
  const { ref, index, run } = part;
  const slot = new Group(null);
  const install = (): void => void ((node.slots ??= [])[index] = slot);
  if (!node.dom) {
    install();
    return slot;
  }
  slot.dom = node.refAt(run ? run.parent : ref) as Element;
  if (run) slot.children = [contentOf(node, part)];
  defer(pass, install);
  return slot;
}

export function closeSlot(pass: RenderPass, { slots }: TemplateNode<Group>, index: number): void {
  defer(pass, () => (slots![index] = undefined));
}
