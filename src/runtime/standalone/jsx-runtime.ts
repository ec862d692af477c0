// JSX for `next-blocks/dom`. Each element is a node of its own, until `block()` joins them into a template.
import type { Props } from '../dom/shape.ts';
import { ElementDescription } from './element.ts';
import { describeChild, ListDescription } from './lists.ts';
import { TemplateDescription } from './template-description.ts';
import { type Child, fail, type VNode } from './vnode.ts';

export type { JSX } from './jsx-types.ts';

const TAG_NAME = /^[a-z][-.:\w\xb7-\uffff]*$/i;

export function Fragment({ children }: { children?: Child }): VNode {
  return describeChild(Array.isArray(children) ? children : [children]);
}

export function jsx(type: unknown, props: Props, key?: unknown): VNode {
  if ('key' in props) {
    const { key: spreadKey, ...others } = props;
    return jsx(type, others, spreadKey ?? key);
  }
  if (typeof type === 'string' && TAG_NAME.test(type)) return new ElementDescription(type, props, key);
  if (typeof type !== 'function') fail(`A JSX tag must be a tag name or a function, but got ${String(type)}.`);
  const node = describeChild(type(props));
  const hasItsOwnKind = type === Fragment || node instanceof TemplateDescription;
  // As in React, what two functions return is never of one kind, though both may return an `<input>`.
  if (!hasItsOwnKind) return new ListDescription([node], type, key);
  return key === undefined ? node : Object.assign(node, { key });
}

export { jsx as jsxs, jsx as jsxDEV };

/** What JSX compiles to where a `key` follows a spread. */
export function createElement(type: unknown, props: Props | null, ...children: Child[]): VNode {
  // Babel and SWC add these two in development.
  const { __self, __source, ...given } = props ?? {};
  return jsx(type, children.length ? { ...given, children: children.length > 1 ? children : children[0] } : given);
}
