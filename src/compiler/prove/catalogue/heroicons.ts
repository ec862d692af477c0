import type { Library } from './library.ts';

export const heroicons: readonly Library[] = [
  // Each icon is also the default export of a module of its own.
  { modules: ['@heroicons/react/*'], versions: '>=1.0.0 <3', steady: [/^\w+Icon$/, 'default'] },
];
