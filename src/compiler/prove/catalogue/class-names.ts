// The helpers with which wrappers put their class names together.
// Not tailwind-variants: its functions keep their options in properties, which any code can change.
import type { Library } from './library.ts';

const helper = (modules: string[], versions: string, pure: string[], pureFactories: string[] = []): Library => ({
  modules,
  versions,
  pure,
  pureFactories,
  givesPrimitive: [...pure, ...pureFactories],
});

export const classNames: readonly Library[] = [
  helper(['clsx', 'clsx/lite'], '>=1.2.1 <3', ['default', 'clsx']),
  helper(['classnames', 'classnames/dedupe'], '>=2.2.6 <3', ['default']),
  helper(['tailwind-merge'], '>=1.10.0 <4', ['twMerge', 'twJoin'], ['extendTailwindMerge']),
  helper(['class-variance-authority'], '>=0.4.0 <0.8', ['cx'], ['cva']),
];
