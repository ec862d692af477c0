// JSX for `next-blocks/dom`. Each element is a template of one tag, and `block()` joins them into a larger one.
import { Hole, type Props } from '../dom/shape.ts';
import type { Template } from '../dom/template.ts';
import { describeChild } from './lists.ts';
import { createTemplate, TemplateDescription } from './template-description.ts';
import { type Child, fail, type VNode } from './vnode.ts';

export type { JSX } from './jsx-types.ts';

// Tags and names can come from data, so a template is only kept for as long as some node has it.
const templates = new Map<string, WeakRef<Template>>();
const forgotten = new FinalizationRegistry<string>((signature) => {
  if (!templates.get(signature)?.deref()) templates.delete(signature);
});

function templateFor(tag: string, names: string[], childCount: number): Template {
  const signature = JSON.stringify([tag, names, childCount]);
  let template = templates.get(signature)?.deref();
  if (!template) {
    const props = Object.fromEntries(names.map((name, index) => [name, new Hole(index)]));
    const children = Array.from({ length: childCount }, (_, index) => new Hole(names.length + index));
    template = createTemplate({ tag, props, children });
    templates.set(signature, new WeakRef(template));
    forgotten.register(template, signature);
  }
  return template;
}

function createNode(type: unknown, props: Props, key: unknown, areChildrenStatic: boolean): VNode {
  if (typeof type === 'function') {
    const node = type(props) as VNode;
    return key === undefined ? node : Object.assign(node, { key });
  }
  if (typeof type !== 'string') fail(`A JSX tag must be a tag name or a block, but got ${String(type)}.`);
  const { children, ...attributes } = props;
  const childValues = areChildrenStatic ? (children as unknown[]) : 'children' in props ? [children] : [];
  const template = templateFor(type, Object.keys(attributes), childValues.length);
  return new TemplateDescription(template, [...Object.values(attributes), ...childValues], key);
}

export const jsx = (type: unknown, props: Props, key?: unknown): VNode => createNode(type, props, key, false);
export const jsxs = (type: unknown, props: Props, key?: unknown): VNode => createNode(type, props, key, true);
export const jsxDEV = (type: unknown, props: Props, key?: unknown, isStatic = false): VNode =>
  createNode(type, props, key, isStatic);

export function Fragment({ children }: { children?: Child }): VNode {
  return describeChild(Array.isArray(children) ? children : [children]);
}
