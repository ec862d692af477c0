// The helpers with which wrappers put their class names together.
import type { Library } from './library.ts';

export const classNames: readonly Library[] = [
  { modules: ['clsx', 'clsx/lite'], versions: '>=1.0.0 <3', pure: ['default', 'clsx'] },
  { modules: ['classnames', 'classnames/dedupe'], versions: '>=2.2.0 <3', pure: ['default'] },
  {
    modules: ['tailwind-merge'],
    versions: '>=1.0.0 <4',
    pure: ['twMerge', 'twJoin'],
    pureFactories: ['extendTailwindMerge'],
  },
  { modules: ['class-variance-authority'], versions: '>=0.4.0 <0.8', pure: ['cx'], pureFactories: ['cva'] },
  { modules: ['tailwind-variants'], versions: '>=0.3.0 <5', pureFactories: ['tv'] },
];
