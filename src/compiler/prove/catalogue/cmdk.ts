import type { Library } from './library.ts';

// Nothing is listed: items and groups read their text from the DOM after every render. The entry keeps the report from
// advising anyone to vouch for it.
export const cmdk: readonly Library[] = [{ modules: ['cmdk'], versions: '>=0.2.0 <2' }];
