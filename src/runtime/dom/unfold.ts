// React keeps a DOM node when two different branches have the same tag in the same place. To do likewise, a mounted
// template is described again as plain elements over the same DOM, which can then become anything.
import { skipComments } from './adopt.ts';
import { ElementNode } from './element-node.ts';
import type { Group } from './group.ts';
import type { TreeNode } from './node.ts';
import { fillProps, Hole, type Shape } from './shape.ts';
import { onlyHoleOf, type Spot } from './template.ts';
import { findRefs, type TemplateNode } from './template-node.ts';
import { TextNode, toText } from './text.ts';

/** Changes nothing. `onElement` is told of each new node. */
export function unfold(node: TemplateNode<Group>, onElement: (element: ElementNode) => void): ElementNode {
  const { values, slots } = node;
  const refs = node.refs ?? findRefs(node.template, node.dom);

  function unfoldElement(spot: Spot, dom: Element, key: string | null): ElementNode {
    const shape = spot.shape as Shape;
    const element = new ElementNode(key, shape.tag, fillProps(shape, values));
    const onlyHole = onlyHoleOf(shape);
    element.dom = dom;
    onElement(element);
    if (onlyHole) {
      element.props.children = values[onlyHole.index];
      element.children = slots?.[onlyHole.index]?.children ?? [];
    } else if (shape.children.length === 1 && typeof shape.children[0] === 'string') {
      element.props.children = shape.children[0];
    } else {
      let cursor = dom.firstChild;
      element.children = spot.children.map((childSpot) => {
        const child = unfoldChild(childSpot, refs[childSpot.ref] ?? skipComments(cursor)!);
        cursor = child.lastNode().nextSibling;
        return child;
      });
    }
    return element;
  }

  function unfoldChild(spot: Spot, dom: Node): TreeNode {
    const { shape } = spot;
    if (typeof shape === 'string') return new TextNode(shape, dom as Text);
    if (!(shape instanceof Hole)) return unfoldElement(spot, dom as Element, shape.key ?? null);
    return slots?.[shape.index]?.children[0] ?? new TextNode(toText(values[shape.index]), dom as Text);
  }

  return unfoldElement(node.template.root, node.dom, node.key);
}
