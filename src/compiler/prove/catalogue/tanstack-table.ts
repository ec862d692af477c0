import type { Library } from './library.ts';

export const tanstackTable: readonly Library[] = [
  {
    modules: ['@tanstack/react-table'],
    versions: '>=9.0.0 <10',
    renderProps: [{ components: ['Subscribe'], props: ['children'] }],
  },
];
