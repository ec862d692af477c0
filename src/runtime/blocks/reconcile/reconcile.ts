// Compares what was rendered with the mounted tree, by React's rules of identity. A node that stays is returned as it
// is, with its changes queued; a new node is returned unmounted. Whatever only React can render is refused.
import { ElementNode } from '../../dom/element-node.ts';
import { type Container, Group } from '../../dom/group.ts';
import { type HostNode, tagOf } from '../../dom/host.ts';
import { KeyFinder } from '../../dom/key-finder.ts';
import { BLANK, type TreeNode } from '../../dom/node.ts';
import type { Props } from '../../dom/shape.ts';
import { TemplateNode } from '../../dom/template-node.ts';
import { isBlank, TextNode, toText } from '../../dom/text.ts';
import { callComponent, SKIPPED } from './call-component.ts';
import { checkProps, checkTag } from './check-host.ts';
import { hasDuplicateKeys, listsWithDuplicates, matchAsReact } from './duplicate-keys.ts';
import { type AnyElement, Fragment, isElement, isText, itemsOf, refOf } from './elements.ts';
import { elementsOf, itemsAfter, MappedRows } from './mapped-rows.ts';
import { Filled, openRoot } from '../templates/filled.ts';
import { isImageTag } from '../../../rules/image-tags.ts';
import { dialect } from '../../react/react-version.ts';
import {
  clearTextLater,
  closeSlot,
  openSlot,
  rearrangeLater,
  rearrangeRunLater,
  replaceChildren,
  unfoldLater,
  writeAttributesLater,
} from './queue-changes.ts';
import { commitLater, enqueue, listenTo, refuse, type RenderPass } from './render-pass.ts';

const NOTHING = [null];

function keyOf(value: unknown): string | null {
  return typeof value === 'object' && value ? ((value as AnyElement).key ?? null) : null;
}

/** Whether `node` has the DOM of `old`, either as the same node or as its unfolded form. */
function continues(node: TreeNode, old: TreeNode | undefined): boolean {
  return node === old || (node instanceof ElementNode && node.dom !== undefined);
}

function createItems(pass: RenderPass, list: Container, items: readonly unknown[]): void {
  const nodes: TreeNode[] = Array(items.length);
  for (let row = 0; row < items.length; row++) nodes[row] = reconcile(pass, undefined, items[row]);
  list.children = nodes;
  if (hasDuplicateKeys(nodes)) listsWithDuplicates.add(list);
}

function reconcileDuplicates(pass: RenderPass, list: Container, items: readonly unknown[]): void {
  const old = list.children;
  const areBlank = Array.from(items, isBlank);
  const { sources, lost } = matchAsReact(old, Array.from(items, keyOf), areBlank);
  const next = sources.map((source, row) => {
    const node = reconcile(pass, old[source], items[row]);
    if (!continues(node, old[source])) sources[row] = -1;
    return node;
  });
  // React empties a list without looking anything up.
  replaceChildren(pass, list, next, sources, items === NOTHING ? [] : lost);
}

/** Items without a key match by position. */
function reconcileItems(pass: RenderPass, list: Container, items: readonly unknown[]): void {
  if (!list.dom) return createItems(pass, list, items);
  const old = list.children;
  if (listsWithDuplicates.has(list)) return reconcileDuplicates(pass, list, items);
  let row = 0;
  let node: TreeNode | undefined;
  for (; row < items.length && row < old.length; row++, node = undefined) {
    if (items[row] === old[row]) continue;
    if (old[row].key !== keyOf(items[row])) break;
    node = reconcile(pass, old[row], items[row]);
    if (node !== old[row]) break;
  }
  if (row === items.length && row === old.length) return;

  const next: TreeNode[] = Array(items.length);
  const sources: number[] = Array(items.length);
  for (let index = 0; index < row; index++) next[(sources[index] = index)] = old[index];
  const finder = new KeyFinder(old, row);
  for (; row < items.length; row++, node = undefined) {
    const source = finder.take(keyOf(items[row]), row);
    const match = source < 0 ? undefined : old[source];
    next[row] = node ??= reconcile(pass, match, items[row]);
    sources[row] = continues(node, match) ? source : -1;
    // A later row with the same key may be of the right type.
    if (match && sources[row] < 0 && source !== row) finder.giveBack(source);
  }
  replaceChildren(pass, list, next, sources);
}

/** A lone child takes over the first old child with its key, wherever that stood. */
function reconcileLoneChild(pass: RenderPass, container: Container, value: unknown): void {
  if (!container.dom) return void (container.children = [reconcile(pass, undefined, value)]);
  const old = container.children;
  const key = keyOf(value);
  const source =
    old.length === 1 && old[0].key === key ? 0 : old.findIndex((node) => node.key === key && node !== BLANK);
  const match = source < 0 ? undefined : old[source];
  const node = reconcile(pass, match, value);
  if (node !== match || old.length > 1)
    replaceChildren(pass, container, [node], [continues(node, match) ? source : -1]);
}

function itemsOfRows(pass: RenderPass, list: Container, rows: MappedRows, previous: unknown): readonly unknown[] {
  if (!list.dom || pass.isForced) return elementsOf(rows);
  if (rows === previous) return list.children;
  return listsWithDuplicates.has(list) ? elementsOf(rows) : itemsAfter(rows, previous, list.children);
}

/** For all the children of an element, a component or a fragment, where one level of list or fragment is unwrapped. */
function reconcileChildren(pass: RenderPass, container: Container, value: unknown, previous?: unknown): void {
  if (value instanceof Filled) return reconcileLoneChild(pass, container, value);
  if (isElement(value)) {
    if (value.type !== Fragment || value.key !== null || refOf(value))
      return reconcileLoneChild(pass, container, value);
    value = value.props.children;
  }
  const items = value instanceof MappedRows ? itemsOfRows(pass, container, value, previous) : itemsOf(value);
  if (items) reconcileItems(pass, container, items.length ? items : NOTHING);
  else reconcileLoneChild(pass, container, value);
}

/** For all that is in an element. Text alone gets no node: the element's own commit writes it. */
function reconcileInside(pass: RenderPass, container: Container, value: unknown, previous: unknown): void {
  const { length } = pass.changes;
  if (isText(value)) {
    replaceChildren(pass, container, [], []);
  } else {
    if (container.dom && !container.children.length) clearTextLater(pass, container.dom, previous);
    reconcileChildren(pass, container, value, previous);
  }
  if (pass.changes.length > length) rearrangeLater(pass, container, length);
}

export function reconcileHost(
  pass: RenderPass,
  old: TreeNode | undefined,
  key: string | null,
  tag: string,
  props: Props,
): ElementNode {
  if (old instanceof TemplateNode && old.template.shape.tag === tag)
    old = unfoldLater(pass, old as TemplateNode<Group>);
  const kept = old instanceof ElementNode && old.tag === tag ? old : undefined;
  const previous = kept?.props;
  if (previous === props && !pass.isForced) return kept!;
  const node = kept ?? new ElementNode(key, tag, props, dialect);
  if (checkProps(pass, props, previous) && previous) writeAttributesLater(pass, node, props, previous);
  const { children } = props;
  if (node.children.length || !isText(children)) reconcileInside(pass, node, children, previous?.children);
  if (kept) commitLater(pass, kept, props);
  else pass.hasImages ||= isImageTag(tag);
  return node;
}

/** A keyed element can move between the holes of one parent, which a template cannot follow. */
function hasKeyedHole({ template: { holes }, values }: Filled): boolean {
  for (let part = 0; part < holes.length; part++) {
    if (holes[part].run && keyOf(values[holes[part].index]) !== null) return true;
  }
  return false;
}

export function reconcileFilled(pass: RenderPass, old: TreeNode | undefined, filled: Filled): HostNode {
  const { template, values, key } = filled;
  const kept = old instanceof TemplateNode && old.template === template ? (old as TemplateNode<Group>) : undefined;
  if (kept?.showsAlready(values)) {
    enqueue(pass.values, kept, values);
    return kept;
  }
  if (kept?.values === values && !pass.isForced) return kept;
  if ((!kept && old && tagOf(old) === template.shape.tag) || hasKeyedHole(filled)) {
    return reconcileHost(pass, old, key, template.shape.tag, openRoot(filled));
  }

  const node = kept ?? new TemplateNode<Group>(key, template, values);
  const { holes, handlers } = template;
  const { length } = pass.changes;
  for (let part = 0; part < holes.length; part++) {
    const hole = holes[part];
    const { index, run } = hole;
    const value = values[index];
    // Beside other children, a text that comes or goes is a node to add or remove.
    const staysText = isText(value) && (!run || isBlank(value) === isBlank(node.values[index]));
    const slot = node.slots?.[index] ?? (staysText ? undefined : openSlot(pass, node, hole));
    if (run) {
      if (slot) reconcileLoneChild(pass, slot, value);
      if (pass.changes.length > length && run.parts.at(-1) === hole) rearrangeRunLater(pass, node, run, length);
    } else if (slot) {
      reconcileInside(pass, slot, value, node.values[index]);
      if (staysText) closeSlot(pass, node, index);
    }
  }
  if (kept) {
    commitLater(pass, kept, values);
  } else {
    pass.hasImages ||= template.hasImages;
    for (let part = 0; part < handlers.length; part++) listenTo(pass, handlers[part].name);
  }
  return node;
}

function reconcileFragment(
  pass: RenderPass,
  old: TreeNode | undefined,
  key: string | null,
  children: unknown,
): TreeNode {
  const kept = old instanceof Group && old.source === Fragment ? old : undefined;
  if (kept && kept.input === children && !pass.isForced) return kept;
  const group = kept ?? new Group(key, Fragment, children);
  reconcileChildren(pass, group, children, kept?.input);
  if (kept) enqueue(pass.inputs, kept, children);
  return group;
}

function reconcileComponent(pass: RenderPass, group: Group, element: AnyElement): TreeNode {
  const output = callComponent(pass, group, element);
  if (output === SKIPPED) return group;
  const only = group.children.length === 1 ? group.children[0] : undefined;
  // A short cut for the usual row: the same template as before, with nothing new to show.
  const isSame = output instanceof Filled && only instanceof TemplateNode && only.template === output.template;
  if (isSame && only.key === output.key && only.showsAlready(output.values)) enqueue(pass.values, only, output.values);
  else reconcileChildren(pass, group, output);
  return group;
}

function reconcile(pass: RenderPass, old: TreeNode | undefined, value: unknown): TreeNode {
  if (old && value === old) return old;
  if (value instanceof Filled) return reconcileFilled(pass, old, value);
  if (isText(value)) {
    const text = toText(value);
    if (!text) return BLANK;
    if (!(old instanceof TextNode)) return new TextNode(text);
    if (old.text !== text) commitLater(pass, old, text);
    return old;
  }
  if (typeof value === 'bigint') return BLANK;
  if (!isElement(value))
    return reconcileFragment(pass, old, null, value instanceof MappedRows || itemsOf(value) ? value : refuse(value));
  const { type, key, props } = value;
  if ((!dialect.hasRefProp || typeof type !== 'string') && refOf(value) != null) refuse('ref');
  if (typeof type === 'string') {
    if (!(old instanceof ElementNode && old.tag === type && old.props.children != null)) checkTag(type, props);
    return reconcileHost(pass, old, key, type, props);
  }
  if (type === Fragment) return reconcileFragment(pass, old, key, props.children);
  return reconcileComponent(pass, old instanceof Group && old.source === type ? old : new Group(key, type), value);
}
