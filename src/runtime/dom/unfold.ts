// React keeps a DOM node when two different branches have the same tag in the same place. To do likewise, a mounted
// template is described again as plain elements over the same DOM, which can then become anything.
import { ElementNode } from './element-node.ts';
import type { Group } from './group.ts';
import { BLANK, type TreeNode } from './node.ts';
import { firstOf, nextOf } from './outside-changes.ts';
import { fillProps, Hole, type Shape } from './shape.ts';
import { type ChildPart, onlyHoleOf, type Spot } from './template.ts';
import type { TemplateNode } from './template-node.ts';
import { TextNode, toText } from './text.ts';

/** What a hole that stands beside other children shows. */
export function contentOf(node: TemplateNode<Group>, { index, ref }: Pick<ChildPart, 'index' | 'ref'>): TreeNode {
  const slot = node.slots?.[index];
  const text = slot ? '' : toText(node.values[index]);
  return slot?.children[0] ?? (text ? new TextNode(text, node.refAt(ref) as Text) : BLANK);
}

/** Changes nothing. `onElement` is told of each new node. */
export function unfold(node: TemplateNode<Group>, onElement: (element: ElementNode) => void): ElementNode {
  const { values, slots } = node;

  function unfoldElement(spot: Spot, dom: Element, key: string | null): ElementNode {
    const shape = spot.shape as Shape;
    const element = new ElementNode(key, shape.tag, fillProps(shape, values), node.template.dialect);
    const onlyHole = onlyHoleOf(shape);
    element.dom = dom;
    onElement(element);
    if (onlyHole) {
      element.props.children = values[onlyHole.index];
      element.children = slots?.[onlyHole.index]?.children ?? [];
    } else if (shape.children.length === 1 && typeof shape.children[0] === 'string') {
      element.props.children = shape.children[0];
    } else {
      // A static child with no ref never follows a hole, so it is where the engine left it: beside the one before.
      let child: Node | undefined;
      element.children = spot.children.map((inner) => {
        if (inner.shape instanceof Hole) return contentOf(node, { index: inner.shape.index, ref: inner.ref });
        if (inner.ref >= 0) child = node.refAt(inner.ref);
        else
          do child = child ? nextOf(child) : firstOf(dom);
          while (child.nodeType === Node.COMMENT_NODE);
        if (typeof inner.shape === 'string') return new TextNode(inner.shape, child as Text);
        return unfoldElement(inner, child as Element, inner.shape.key ?? null);
      });
    }
    return element;
  }

  return unfoldElement(node.template.root, node.dom, node.key);
}
