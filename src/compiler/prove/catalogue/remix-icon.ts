import type { Library } from './library.ts';

export const remixIcon: readonly Library[] = [
  { modules: ['@remixicon/react'], versions: '>=4.1.0 <5', steady: [/^Ri\w+$/] },
];
