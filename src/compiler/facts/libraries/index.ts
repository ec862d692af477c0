// Every library that the compiler knows. Each has a file of its own, and a differential test on the real package.
import type { Library } from './library.ts';

export const libraries: readonly Library[] = [];
