import type { Library } from './library.ts';

export const phosphor: readonly Library[] = [
  {
    modules: ['@phosphor-icons/react', '@phosphor-icons/react/*'],
    versions: '>=2.1.0 <3',
    steady: [/^(?!IconBase$|IconContext$|SSR)[A-Z]\w*$/],
  },
];
