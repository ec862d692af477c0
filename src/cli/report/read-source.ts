import { readFileSync } from 'node:fs';
import { UsageError } from '../usage.ts';

/** Most editors mark UTF-16 at the file's start. Without the mark, source code shows it by every other byte being 0. */
function utf16OrderOf(bytes: Buffer): 'le' | 'be' | undefined {
  if (bytes.length < 2) return undefined;
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'be';
}

export function readSource(file: string): { text: string; isUtf16: boolean } {
  try {
    const bytes = readFileSync(file);
    const order = utf16OrderOf(bytes);
    return {
      text: order ? new TextDecoder(`utf-16${order}`).decode(bytes) : bytes.toString(),
      isUtf16: Boolean(order),
    };
  } catch (error) {
    throw new UsageError(
      `Cannot read ${file} (${(error as NodeJS.ErrnoException).code}). Leave it out with --exclude.`,
    );
  }
}
