// Spares the libraries' files long lists of quoted names.

export const words = (text = ''): string[] => text.match(/[\w.]+/g) ?? [];

/** `{ Menu: 'Root Item' }` gives `Menu.Root` and `Menu.Item`. */
export const members = (parts: Record<string, string>): string[] =>
  Object.entries(parts).flatMap(([owner, names]) => words(names).map((name) => `${owner}.${name}`));
