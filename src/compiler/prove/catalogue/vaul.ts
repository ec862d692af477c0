import type { Library } from './library.ts';
import { members, steadyElements } from './names.ts';

// These are the parts of Radix's dialog. The others keep the state of a drag in refs.
const steady = members({ Drawer: 'Trigger Close Title Description' });
const passChildren = members({ Drawer: 'Root Portal Content' });

export const vaul: readonly Library[] = [
  {
    modules: ['vaul'],
    versions: '0.9.0 - 1.1',
    ...steadyElements(steady),
    passChildren,
    slots: [{ components: ['Drawer.Portal'] }, { components: [...steady, ...passChildren], props: ['asChild'] }],
  },
];
