export { block, type BlockOptions } from './api/block.ts';
export { For, type ForProps } from './api/for.ts';
export { macro, renderReact } from './api/markers.ts';
