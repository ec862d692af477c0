import type { Library } from './library.ts';
import { steadyElements } from './names.ts';

const versions = '14.2.0 - 16.5';
const components = ['default'];

export const next: readonly Library[] = [
  {
    modules: ['next/link'],
    versions,
    ...steadyElements(components),
    // It then takes its handlers from its child.
    readsChildren: [{ components, props: ['legacyBehavior'] }],
  },
  {
    modules: ['next/image'],
    versions,
    ...steadyElements(components),
    // It loads the image again whenever `onError` is a new function.
    unsteadyWith: [{ components, props: ['onError'] }],
    newestHandlers: [{ components, props: ['onLoad'] }],
  },
];
