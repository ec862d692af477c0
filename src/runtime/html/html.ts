// Writes a tree as the HTML that React's server renderer would send for it.
import { ElementNode } from '../dom/element-node.ts';
import { Group } from '../dom/group.ts';
import { type HostNode, tagOf } from '../dom/host.ts';
import { isHandlerName } from '../../rules/names.ts';
import { BLANK, type TreeNode } from '../dom/node.ts';
import { fillProps, Hole, type Props, type Shape } from '../dom/shape.ts';
import { VOID_TAG } from '../../rules/void-tags.ts';
import { onlyHoleOf, type Template } from '../dom/template.ts';
import { TemplateNode } from '../dom/template-node.ts';
import { type TextNode, toText } from '../dom/text.ts';
import { attributeWriter } from './attributes.ts';
import { escapeHtml } from './escape.ts';

type Instance = TemplateNode<Group>;

/** What follows `markup`, the static text before it, in a template's HTML. */
interface Segment {
  markup: string;
  write(node: Instance, output: Output): string;
}

interface Output {
  /** Adjacent texts need a comment between them, or the parser would join them. */
  followsText: boolean;
  inPicture: boolean;
  onImage(props: Props): void;
}

const segmentsByTemplate = new WeakMap<Template, Segment[]>();

function writeText(text: string, output: Output): string {
  if (!text) return '';
  const separator = output.followsText ? '<!-- -->' : '';
  output.followsText = true;
  return separator + escapeHtml(text);
}

// The parser drops the first newline of these elements.
function leadingNewline(tag: string, children: unknown): string {
  return (tag === 'pre' || tag === 'listing') && typeof children === 'string' && children[0] === '\n' ? '\n' : '';
}

function writeContent(tag: string, nodes: readonly TreeNode[] | undefined, value: unknown, output: Output): string {
  if (!nodes?.length) return leadingNewline(tag, value) + escapeHtml(toText(value));
  const { inPicture } = output;
  output.followsText = false;
  output.inPicture ||= tag === 'picture';
  const html = writeNodes(nodes, output);
  output.inPicture = inPicture;
  return html;
}

function planSegments({ shape: root, dialect }: Template): Segment[] {
  const segments: Segment[] = [];
  let markup = '';
  const addSegment = (write: Segment['write']): void => {
    segments.push({ markup, write });
    markup = '';
  };

  function planChildren({ children }: Shape, inPicture: boolean): void {
    children.forEach((child, position) => {
      const previous = children[position - 1];
      const followsHole = previous instanceof Hole;
      if (child instanceof Hole) {
        addSegment(({ slots, values }, output) => {
          if (!followsHole) output.followsText = typeof previous === 'string';
          const slot = slots?.[child.index];
          if (!slot) return writeText(toText(values[child.index]), output);
          return writeNodes(slot.children, inPicture ? Object.assign(output, { inPicture }) : output);
        });
      } else if (typeof child !== 'string') {
        planElement(child, inPicture);
      } else if (followsHole) {
        addSegment((_node, output) => writeText(child, output));
      } else {
        markup += (typeof previous === 'string' ? '<!-- -->' : '') + escapeHtml(child);
      }
    });
  }

  function planElement(shape: Shape, inPicture: boolean): void {
    const { tag, props, children } = shape;
    markup += '<' + tag;
    for (const [name, value] of Object.entries(props)) {
      if (isHandlerName(name)) continue;
      const writeAttribute = attributeWriter(name, tag, dialect);
      if (value instanceof Hole) addSegment(({ values }) => writeAttribute(values[value.index]));
      else markup += writeAttribute(value);
    }
    if (tag === 'img' && !inPicture) {
      addSegment(({ values }, output) => {
        if (!output.inPicture) output.onImage(fillProps(shape, values));
        return '';
      });
    }
    if (VOID_TAG.test(tag)) return void (markup += '/>');
    markup += '>' + (children.length === 1 ? leadingNewline(tag, children[0]) : '');
    const index = onlyHoleOf(shape)?.index;
    if (index === undefined) planChildren(shape, inPicture || tag === 'picture');
    else addSegment(({ slots, values }, output) => writeContent(tag, slots?.[index]?.children, values[index], output));
    markup += `</${tag}>`;
  }

  planElement(root, false);
  addSegment(() => '');
  return segments;
}

function writeTemplate(node: Instance, output: Output): string {
  const { template } = node;
  const { inPicture } = output;
  let segments = segmentsByTemplate.get(template);
  if (!segments) segmentsByTemplate.set(template, (segments = planSegments(template)));
  let html = '';
  for (const segment of segments) {
    html += segment.markup + segment.write(node, output);
    output.inPicture = inPicture;
  }
  return html;
}

function writeElement({ tag, props, children, dialect }: ElementNode, output: Output): string {
  let html = '<' + tag;
  for (const name of Object.keys(props)) {
    if (name !== 'children' && props[name] != null) html += attributeWriter(name, tag, dialect)(props[name]);
  }
  if (tag === 'img' && !output.inPicture) output.onImage(props);
  return VOID_TAG.test(tag) ? html + '/>' : `${html}>${writeContent(tag, children, props.children, output)}</${tag}>`;
}

function writeNodes(nodes: readonly TreeNode[], output: Output): string {
  let html = '';
  for (const node of nodes) {
    if (node instanceof Group) {
      html += writeNodes(node.children, output);
    } else if (node instanceof TemplateNode || node instanceof ElementNode) {
      html += node instanceof TemplateNode ? writeTemplate(node as Instance, output) : writeElement(node, output);
      output.followsText = false;
    } else if (node !== BLANK) {
      html += writeText((node as TextNode).text, output);
    }
  }
  return html;
}

/** The inside of an element that has no attributes. `onImage` hears of each `<img>` outside a `<picture>`. */
export function toHtml(root: HostNode, onImage: Output['onImage']): string {
  const { length } = tagOf(root)!;
  return writeNodes([root], { followsText: false, inPicture: false, onImage }).slice(length + 2, -length - 3);
}
