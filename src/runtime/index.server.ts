// Server components never update, so under the `react-server` condition everything is plain React.
export { block, For } from './api/server-components.ts';
export { macro, renderReact } from './api/markers.ts';
