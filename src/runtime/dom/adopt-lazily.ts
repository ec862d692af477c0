// Walking a row's DOM makes the browser allocate an object for each node, which is most of what hydration costs.
// So the later rows of a long list are checked by tag, text and element count, and find their nodes on first use.
import { Group } from './group.ts';
import { markClickable, type TaggedElement } from './listeners.ts';
import type { TreeNode } from './node.ts';
import { Hole, type Shape } from './shape.ts';
import type { Template } from './template.ts';
import { TemplateNode } from './template-node.ts';
import { toText } from './text.ts';

export const ROWS_TO_WALK = 32;

interface Outline {
  texts: (string | Hole)[];
  /** Server HTML has the structure of a clone, unless a text may be empty or needs a comment beside it. */
  isLikeAClone: boolean;
}

const outlines = new WeakMap<Template, Outline>();

function addTo(outline: Outline, { children }: Shape): Outline {
  children.forEach((child, position) => {
    if (typeof child === 'object' && !(child instanceof Hole)) return void addTo(outline, child);
    outline.texts.push(child);
    if (child instanceof Hole ? children.length > 1 : typeof children[position - 1] === 'string')
      outline.isLikeAClone = false;
  });
  return outline;
}

/** Returns the element if it passed. Anything else is for the full walk to judge. */
export function adoptLazily(row: TreeNode, parent: Element, element: TaggedElement | null): Element | undefined {
  for (; row instanceof Group && row.children.length === 1; row = row.children[0]) row.dom = parent;
  if (!(row instanceof TemplateNode) || row.slots || element?.localName !== row.template.shape.tag) return undefined;
  const { template, values } = row;
  let outline = outlines.get(template);
  if (!outline) outlines.set(template, (outline = addTo({ texts: [], isLikeAClone: true }, template.shape)));
  if (!outline.isLikeAClone) return undefined;

  let text = '';
  for (const part of outline.texts) text += typeof part === 'string' ? part : toText(values[part.index]);
  const inside = element.getElementsByTagName('*');
  if (element.textContent !== text || inside.length !== template.elementCount - 1) return undefined;
  for (const { index, position } of template.clicks)
    if (values[index]) markClickable(position ? inside[position - 1] : element);
  if (template.handlers.length) element.$$handlers = row;
  return (row.dom = element);
}
