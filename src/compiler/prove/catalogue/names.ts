// Spares the libraries' files long lists of quoted names.
import { words } from '../../../rules/names.ts';
import { DOM_EVENTS, type Library, type Names } from './library.ts';

/** `{ Menu: 'Root Item' }` gives `Menu.Root` and `Menu.Item`. */
export const members = (parts: Record<string, string>): string[] =>
  Object.entries(parts).flatMap(([owner, names]) => [...words(names)].map((name) => `${owner}.${name}`));

/** For steady components that leave the handlers of DOM events to their element, or call them first in their own. */
export const steadyElements = (components: Names): Pick<Library, 'steady' | 'handlers'> => ({
  steady: components,
  handlers: [{ components, props: [DOM_EVENTS] }],
});
