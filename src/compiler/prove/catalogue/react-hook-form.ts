import type { Library } from './library.ts';

export const reactHookForm: readonly Library[] = [
  {
    modules: ['react-hook-form'],
    versions: '7.43.9 - 7.94',
    passChildren: ['FormProvider'],
    renderProps: [{ components: ['Controller'], props: ['render'] }],
  },
];
