import type { Library } from './library.ts';

const modules = ['@tanstack/react-table'];

export const tanstackTable: readonly Library[] = [
  { modules, versions: '8.10.7 - 9.3', rendersArgument: ['flexRender'] },
  { modules, versions: '9.0.0 - 9.3', renderProps: [{ components: ['Subscribe'], props: ['children'] }] },
];
