export { block, For, macro, renderReact } from './index.server.ts';
