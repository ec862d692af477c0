import type { Library } from './library.ts';

export const mobx: readonly Library[] = [
  {
    modules: ['mobx-react-lite'],
    versions: '>=3.4.0 <6',
    renderProps: [{ components: ['Observer'], props: ['children'] }],
  },
];
