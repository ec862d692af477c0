// Progress goes to the error stream, so that the report can be piped.
const smallTree = 100;

export const announce = (text: string): void => console.error(`${text}…`);

/** Yields the files, and on a large tree says how far the caller has come. */
export function* showProgress(files: readonly string[], stream: NodeJS.WriteStream): Generator<string> {
  const isLarge = files.length > smallTree;
  // A terminal rewrites one line. A log gets ten.
  const step = stream.isTTY ? 10 : Math.ceil(files.length / 10);
  for (const [done, file] of files.entries()) {
    if (isLarge && done % step === 0) {
      stream.write(`Read ${done} of ${files.length} files${stream.isTTY ? '\r' : '\n'}`);
    }
    yield file;
  }
  if (isLarge && stream.isTTY) stream.clearLine(0);
}
