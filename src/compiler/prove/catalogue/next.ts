import { DOM_EVENTS, type Library } from './library.ts';

const versions = '>=14.2.0-0 <17';

export const next: readonly Library[] = [
  {
    modules: ['next/link'],
    versions,
    steady: ['default'],
    handlers: [{ components: ['default'], props: [DOM_EVENTS] }],
  },
  {
    modules: ['next/image'],
    versions,
    steady: ['default'],
    // Older versions load the image again whenever `onError` is a new function.
    unsteadyWith: [{ components: ['default'], props: ['onError'] }],
  },
];
