import { ElementNode } from './element-node.ts';
import type { Group } from './group.ts';
import { TemplateNode } from './template-node.ts';

/** A node that is one element. */
export type HostNode = TemplateNode<Group> | ElementNode;

export function tagOf(node: unknown): string | undefined {
  return node instanceof TemplateNode ? node.template.shape.tag : node instanceof ElementNode ? node.tag : undefined;
}
