/** The compiler rewrites these imports itself. The aliases serve the files that it never sees. */
export const millionAliases: Readonly<Record<string, string>> = {
  'million/react': 'next-blocks/million',
  'million/react-server': 'next-blocks/million',
};

/** The entries that compiled code imports. */
export const compiledEntries: readonly string[] = [
  'next-blocks/internal',
  'next-blocks/internal/server-lists',
  'next-blocks/internal/server-components',
  'next-blocks/million',
];

/** The entries that end up in the user's bundle. */
export const runtimeEntries: readonly string[] = ['next-blocks', ...compiledEntries];
