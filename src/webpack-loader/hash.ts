// Bundler caches do not notice a new compiler, and webpack's does not notice new options. A hash of both tells them.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { getHashDigest } from 'loader-utils';
import type { Settings } from '../build/options/settings.ts';
import { patchedFrom } from '../compiler/prove/patches.ts';

let codeHash: string | undefined;

export function hashOf(content: string | Buffer): string {
  return getHashDigest(Buffer.from(content), 'sha256', 'hex', 16);
}

function hashOwnCode(): string {
  // All of it: the compiler imports the runtime's tables too.
  const folder = path.join(__dirname, '..');
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => name.endsWith('.js')).map((name) => path.join(folder, name));
  // package.json pins the parser's version.
  const manifest = path.join(__dirname, '..', '..', '..', 'package.json');
  return hashOf(Buffer.concat([manifest, ...files.toSorted()].map((file) => readFileSync(file))));
}

export function buildHash(settings: Settings): string {
  codeHash ??= hashOwnCode();
  // Nor do they notice a new patch, after which the catalogue no longer speaks for a package.
  return hashOf(codeHash + JSON.stringify([settings, patchedFrom(process.cwd())]));
}
