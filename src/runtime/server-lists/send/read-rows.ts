// Divides rows into plain markup, which is packed, and all else, which React gets untouched and in the same order.
import { Fragment, isValidElement, type ReactElement, version } from 'react';
import { cachedByName } from '../../../rules/names.ts';
import { isReactOnlyProp, isReactOnlyTag } from '../../../rules/react-only.ts';
import { VOID_TAG } from '../../../rules/void-tags.ts';
import { isPrimitive, type Props } from '../columns.ts';
import { functionOf, isLink, isPure } from '../declarations.ts';

/** In Next 14, the key of a server component never reaches the client. */
const KEEPS_KEYS = !version.startsWith('18.');
/** React sends a tree of any depth in pieces. Columns are one piece, and would overflow the stack. */
const MOST_DEPTH = 100;

type Element = ReactElement<Props> & { ref?: unknown };

/** An element whose props are primitives, or a style of primitives. */
export class Markup {
  constructor(
    readonly type: unknown,
    readonly key: string | null,
    readonly props: Props,
    readonly children: unknown,
  ) {}
}

/** Stands where React's own element goes. */
export const LEFT_TO_REACT = Symbol();

const isPlainProp = cachedByName((name) => !isReactOnlyProp(name));
const isPlainTag = cachedByName((tag) => !isReactOnlyTag(tag) && tag !== 'picture');
const isVoidTag = cachedByName((tag) => VOID_TAG.test(tag));

const isElement = (value: unknown): value is Element => isValidElement(value);

/** What React may refuse, or has to wait for, must stay in its own element, since that is where it does either. */
const isOnlyNodes = (value: unknown): boolean =>
  isPrimitive(value) || isElement(value) || (Array.isArray(value) && value.every(isOnlyNodes));

const hasRef = (element: Element): boolean => (element.props.ref ?? element.ref) != null;

function isPlainStyle(style: unknown): boolean {
  if (typeof style !== 'object' || Object.getPrototypeOf(style) !== Object.prototype) return false;
  for (const name in style) if (name === '__proto__' || !isPrimitive((style as Props)[name])) return false;
  return true;
}

function hasPlainProps(props: Props): boolean {
  for (const name in props) {
    const value = props[name];
    if (name === '__proto__') return false;
    if (name === 'children' || value == null) continue;
    if (name === 'style' ? !isPlainStyle(value) : !isPrimitive(value) || !isPlainProp(name)) return false;
  }
  return isOnlyNodes(props.children);
}

/** Whether React treats the element alike under any ancestor, and does nothing for it but write it. */
function isPlainHost(tag: string, props: Props): boolean {
  // React preloads an image that loads at once, unless it is in a <picture> or a <noscript>.
  if (!isPlainTag(tag) || (tag === 'img' && props.loading !== 'lazy')) return false;
  return props.children == null || !isVoidTag(tag);
}

/** The type that the client gets for an element that can be packed. */
function packedTypeOf(element: Element): unknown {
  const { type, props } = element;
  if (hasRef(element) || !hasPlainProps(props)) return undefined;
  if (typeof type === 'string') return isPlainHost(type, props) ? type : undefined;
  if (type === Fragment) return element.key === null ? undefined : type;
  if (!isLink(type) || props.legacyBehavior) return undefined;
  // From Next 16, `Link` is a server component that hands its props to the client's.
  return (functionOf(type)?.(props) as Element | undefined)?.type ?? type;
}

/** What a pure component returns, or a fragment without a key holds, through any more such elements without keys. */
function contentOf(element: Element, depth: number): unknown {
  const render = typeof element.type === 'string' ? undefined : functionOf(element.type);
  const isWrapper = render ? isPure(render) : element.type === Fragment && element.key === null;
  if (!isWrapper || hasRef(element) || depth > MOST_DEPTH) return element;
  try {
    const content = render ? render(element.props) : element.props.children;
    return isElement(content) && content.key === null ? contentOf(content, depth + 1) : content;
  } catch {
    // React calls it again, and meets the error in its own place.
    return element;
  }
}

export class RowReader {
  readonly slotted: unknown[] = [];
  /** React renders an element once, however often it is used, and so too the components in its result. */
  private readonly contents = new Map<Element, unknown>();

  read(value: unknown, depth = 0): unknown {
    if (isPrimitive(value)) return value;
    if (Array.isArray(value)) {
      const items: unknown[] = [...value];
      for (let index = 0; index < items.length; index++) items[index] = this.read(items[index], depth);
      return items;
    }
    const result = isElement(value) && depth < MOST_DEPTH ? this.readElement(value, depth + 1) : LEFT_TO_REACT;
    if (result === LEFT_TO_REACT) this.slotted.push(value);
    return result;
  }

  /** A server component leaves no trace on the client but its key, which goes to what it returns. */
  private readElement(element: Element, depth: number): unknown {
    const content = typeof element.type === 'string' ? element : this.contentOnce(element, depth);
    const key = content === element || KEEPS_KEYS ? element.key : null;
    if (!isOnlyNodes(content) || typeof key === 'symbol') return LEFT_TO_REACT;
    if (!isElement(content)) {
      const children = this.read(content, depth);
      return key !== null && Array.isArray(content) ? new Markup(Fragment, key, { children }, children) : children;
    }
    // How a key inside a wrapper combines with those around it is for React to say.
    const type = content === element || content.key === null ? packedTypeOf(content) : undefined;
    return type ? new Markup(type, key, content.props, this.read(content.props.children, depth)) : LEFT_TO_REACT;
  }

  private contentOnce(element: Element, depth: number): unknown {
    if (!this.contents.has(element)) this.contents.set(element, contentOf(element, depth));
    return this.contents.get(element);
  }
}
