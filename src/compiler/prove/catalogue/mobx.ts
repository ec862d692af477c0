import type { Library } from './library.ts';

export const mobx: readonly Library[] = [
  {
    modules: ['mobx-react-lite'],
    versions: '3.4.3 - 5.1',
    renderProps: [{ components: ['Observer'], props: ['children'] }],
    componentFactories: ['observer'],
  },
];
