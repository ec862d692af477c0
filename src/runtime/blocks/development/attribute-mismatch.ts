// React's own check of hydrated attributes is switched off for an island, as it would take any difference inside for one
// of `dangerouslySetInnerHTML`. This is that check, for the attributes that were rendered.
import { attributeRule } from '../../dom/attribute-rules.ts';
import { ElementNode } from '../../dom/element-node.ts';
import { Group } from '../../dom/group.ts';
import type { TreeNode } from '../../dom/node.ts';
import type { Props } from '../../dom/shape.ts';
import { TemplateNode } from '../../dom/template-node.ts';
import { unfold } from '../../dom/unfold.ts';
import { attributeWriter } from '../../html/attributes.ts';
import { escapeHtml } from '../../html/escape.ts';
import { dialect } from '../../react/react-version.ts';

const NOT_ATTRIBUTES = /^(children|dangerouslySetInnerHTML|ref|key|autoFocus)$/;

/** The HTML parser rewrites these characters. */
const withoutUnstable = (html: string): string => html.replace(/[\r\n\uFFFD]/g, '').replaceAll('\0', '');

function differenceAt(element: Element, props: Props): string | undefined {
  const tag = element.localName;
  for (const [name, value] of props.suppressHydrationWarning ? [] : Object.entries(props)) {
    const rule = !NOT_ATTRIBUTES.test(name) && typeof value !== 'function' && attributeRule(name, tag, dialect);
    const rendered = rule && value != null && attributeWriter(name, tag, dialect)(value);
    if (!rule || rendered === false || rendered === null) continue;
    const found = element.getAttribute(rule.attribute) ?? element.getAttribute(rule.attribute.toLowerCase());
    const sent = found === null ? '' : ` ${rule.attribute}="${escapeHtml(found)}"`;
    if (withoutUnstable(sent) !== withoutUnstable(rendered))
      return `the server sent <${tag}${sent}> where the client rendered <${tag}${rendered}>`;
  }
}

function differenceIn(node: TreeNode): string | undefined {
  if (node instanceof TemplateNode) return differenceIn(unfold(node as TemplateNode<Group>, () => {}));
  if (!(node instanceof Group || node instanceof ElementNode)) return undefined;
  let difference = node instanceof ElementNode ? differenceAt(node.dom, node.props) : undefined;
  for (const child of node.children) difference ??= differenceIn(child);
  return difference;
}

export function checkHydratedAttributes(root: Element, rootProps: Props, content: TreeNode): void {
  const difference = differenceAt(root, rootProps) ?? differenceIn(content);
  if (!difference) return;
  console.error(`[next-blocks] An attribute differs after hydration: ${difference}. As in React, the server's stays.`);
}
