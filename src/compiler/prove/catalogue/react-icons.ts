import type { Library } from './library.ts';

export const reactIcons: readonly Library[] = [
  // The names left out are those of `react-icons/lib`, which holds no icon.
  { modules: ['react-icons/*'], versions: '>=4.0.0 <6', steady: [/^(?!Icon|GenIcon$|DefaultContext$)[A-Z]\w+$/] },
];
