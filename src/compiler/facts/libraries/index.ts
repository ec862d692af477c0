// Every library that the compiler knows. Each has a file of its own, and a differential test on the real package.
import { classNames } from './class-names.ts';
import { heroicons } from './heroicons.ts';
import type { Library } from './library.ts';
import { lucide } from './lucide.ts';
import { next } from './next.ts';
import { radix } from './radix.ts';
import { reactIcons } from './react-icons.ts';
import { tabler } from './tabler.ts';

export const libraries: readonly Library[] = [classNames, heroicons, lucide, next, radix, reactIcons, tabler].flat();
