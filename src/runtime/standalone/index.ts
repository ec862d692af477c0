// `next-blocks/dom`: the engine without React.
export { block } from './block.ts';
export { config } from './config.ts';
export { createBlock } from './create-block.ts';
export { createElement } from './jsx-runtime.ts';
export { list, mapArray, multi, toggler } from './lists.ts';
export { comment, html, text } from './leaves.ts';
export { mount, patch, remove } from './operations.ts';
export type { Ref } from './jsx-types.ts';
export type { Child, VNode } from './vnode.ts';
