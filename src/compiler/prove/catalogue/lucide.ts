import type { Library } from './library.ts';

export const lucide: readonly Library[] = [
  {
    modules: ['lucide-react'],
    versions: '>=0.200.0 <2',
    steady: [/^(icons\.)?(?!LucideProvider$)[A-Z]\w*$/],
    steadyTables: ['icons'],
  },
];
