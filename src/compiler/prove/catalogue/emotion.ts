import type { Library } from './library.ts';

export const emotion: readonly Library[] = [
  { modules: ['@emotion/styled'], versions: '11.11.0 - 11.14', styled: ['default'] },
];
