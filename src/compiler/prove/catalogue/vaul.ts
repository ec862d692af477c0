import type { Library } from './library.ts';
import { members } from './names.ts';

export const vaul: readonly Library[] = [
  {
    modules: ['vaul'],
    versions: '>=0.9.0 <2',
    // These are the parts of Radix's dialog. The others keep the state of a drag in refs.
    steady: members({ Drawer: 'Trigger Close Title Description' }),
    passChildren: members({ Drawer: 'Root Portal Content' }),
    popupContent: ['Drawer.Content'],
  },
];
