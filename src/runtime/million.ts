// Stands in for `million/react` and `million/react-server`.
export { createRoot, hydrateRoot } from 'react-dom/client';
export { block, For, macro, renderReact } from './index.ts';
