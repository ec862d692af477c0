// An import of a file as text, or as a URL, wants the file as it was written.

export const textQuery = /[?&](?:raw|url)(?:[=&]|$)/;

const textLoader = /(?:^|[\\/])(?:raw|text|string|file|url)-loader(?:$|[\\/?.])/;

/** Takes a loader's name or path. */
export function isTextLoader(loader: string): boolean {
  return textLoader.test(loader);
}
