// A browser hardly ever renders to a string. When it does, React writes the island's elements itself.
export const writeHtml = undefined;
