// Tables of names, and caches that are keyed by a name.

/** A table that is written as words with white space between them. */
export const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** On an element of the DOM, React takes such a prop for an event's handler. */
export const isHandlerName = (name: string): boolean => /^on[A-Z]/.test(name);

export const separateWords = (name: string, separator: string): string =>
  name.replace(/[A-Z]/g, separator + '$&').toLowerCase();

const MOST_NAMES = 1000;

/** Names can come from data, and a server runs for months, so a cache that is full starts over. */
export function remember<Name, Value>(cache: Map<Name, Value>, name: Name, value: Value): Value {
  if (cache.size >= MOST_NAMES) cache.clear();
  cache.set(name, value);
  return value;
}

export function cachedByName<Value>(create: (name: string) => Value): (name: string) => Value {
  const cache = new Map<string, Value>();
  return (name) => cache.get(name) ?? remember(cache, name, create(name));
}
