import type { Library } from './library.ts';

export const tabler: readonly Library[] = [
  { modules: ['@tabler/icons-react'], versions: '>=2.0.0 <4', steady: [/^Icon\w+$/] },
];
