// Reads another file for its facts. Parsed files are kept, as a design system is imported by most of an app.
import { readFileSync, statSync } from 'node:fs';
import { Bindings } from '../source/bindings.ts';
import type { File } from '../source/file.ts';
import { parse } from '../source/parse.ts';

/** Above this a file is data or a bundle, and parsing it would slow every build. */
export const MAX_BYTES = 300_000;
const MAX_FILES_KEPT = 300;
const SOURCE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$/;

const parsed = new Map<string, { text: string; file: File | undefined }>();

export const isTooLarge = (path: string): boolean =>
  SOURCE_FILE.test(path) && (statSync(path, { throwIfNoEntry: false })?.size ?? 0) > MAX_BYTES;

/** Undefined for what is missing, huge or no source file. */
export function readText(path: string): string | undefined {
  try {
    return SOURCE_FILE.test(path) && !isTooLarge(path) ? readFileSync(path, 'utf8') : undefined;
  } catch {
    return undefined;
  }
}

/** A bundler mostly comes to a file after its importer, for whose facts it has been parsed. */
export function findParsed(path: string | undefined, text: string): File | undefined {
  const entry = path ? parsed.get(path) : undefined;
  return entry?.text === text ? entry.file : undefined;
}

/** Undefined for what does not parse. */
export function parseText(path: string, text: string): File | undefined {
  let entry = parsed.get(path);
  if (entry?.text !== text) {
    const source = parse(text, path);
    entry = { text, file: typeof source === 'string' ? undefined : { source, bindings: new Bindings(source), path } };
  }
  // The file that was used longest ago comes first.
  parsed.delete(path);
  parsed.set(path, entry);
  if (parsed.size > MAX_FILES_KEPT) parsed.delete(parsed.keys().next().value!);
  return entry.file;
}
