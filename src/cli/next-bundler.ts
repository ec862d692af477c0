// Which bundler a Next app builds with.
import { readManifest } from '../build/files/workspace.ts';
import { findManifest, parseVersion, versionIn } from '../build/peer-versions.ts';
import { turbopackRunsLoader } from '../next/version.ts';

/** Undefined for Next's default. */
export type NextBundler = 'turbopack' | 'webpack' | undefined;

export function bundlerOfScript(root: string): NextBundler {
  const script = readManifest(root).scripts?.build ?? '';
  return /--webpack\b/.test(script) ? 'webpack' : /--turbo(pack)?\b/.test(script) ? 'turbopack' : undefined;
}

export function whyTurbopackCannotCompile(root: string, bundler: NextBundler): string | undefined {
  const manifest = bundler === 'turbopack' && findManifest('next', root);
  if (!manifest || turbopackRunsLoader(parseVersion(versionIn(manifest)))) return undefined;
  return `Turbopack in Next ${versionIn(manifest)} cannot run the compiler. Build with webpack, or upgrade to Next 15.5 or later.`;
}
