// Helpers for compiled lists, outside server components. There a list is what was written, and nothing more is loaded.
import type { ReactNode } from 'react';

export { For as ServerFor } from './api/for.ts';

export const serverList = (value: ReactNode, _options?: object): ReactNode => value;
