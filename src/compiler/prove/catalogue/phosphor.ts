// Phosphor's icons, from the package, from its entry for server components, and from each icon's own module.
import type { Library } from './library.ts';

export const phosphor: readonly Library[] = [
  {
    modules: ['@phosphor-icons/react', '@phosphor-icons/react/*'],
    versions: '>=2.0.15 <3',
    steady: [/^(?!IconContext$|SSR$|(Icon|SSR)Base$)[A-Z]\w*$/],
  },
];
