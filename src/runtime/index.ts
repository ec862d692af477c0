export { block, type BlockOptions } from './react/block.ts';
export { For, type ForProps } from './react/for.ts';
export { macro, renderReact } from './react/markers.ts';
