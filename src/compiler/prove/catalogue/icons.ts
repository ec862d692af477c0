// Icon sets. Each makes all its icons in one way, so its range is wider than the versions that are tested.
import type { Library } from './library.ts';
import { steadyElements } from './names.ts';

export const icons: readonly Library[] = [
  // Each icon is also the default export of a module of its own.
  { modules: ['@heroicons/react/*'], versions: '>=2.0.0 <3', ...steadyElements([/^\w+Icon$/, 'default']) },
  {
    // From the package, from its entry for server components, and from each icon's own module.
    modules: ['@phosphor-icons/react', '@phosphor-icons/react/*'],
    versions: '>=2.0.15 <3',
    ...steadyElements([/^(?!IconContext$|SSR$|(Icon|SSR)Base$)[A-Z]\w*$/]),
  },
  { modules: ['@radix-ui/react-icons'], versions: '>=1.1.1 <2', ...steadyElements([/^\w+Icon$/]) },
  { modules: ['@remixicon/react'], versions: '>=4.1.0 <5', ...steadyElements([/^Ri\w+$/]) },
  { modules: ['@tabler/icons-react'], versions: '>=2.0.0 <4', ...steadyElements([/^Icon\w+$/]) },
  { modules: ['lucide-react'], versions: '>=0.200.0 <2', ...steadyElements([/^(?!LucideProvider$)[A-Z]\w*$/]) },
  {
    modules: ['react-icons/*'],
    versions: '>=4.2.0 <6',
    // The names left out are those of `react-icons/lib`, which holds no icon.
    ...steadyElements([/^(?!Icon|GenIcon$|DefaultContext$)[A-Z]\w+$/]),
  },
];
