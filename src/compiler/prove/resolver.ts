// Finds the file behind an import without a bundler: by Node's rules, TypeScript's extensions and tsconfig's paths.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { cached } from '../source/file.ts';

const OPTIONS = {
  extensions: ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts'],
  extensionAlias: { '.js': ['.ts', '.tsx', '.js', '.jsx'], '.jsx': ['.tsx', '.jsx'], '.mjs': ['.mts', '.mjs'] },
  conditionNames: ['browser', 'import', 'module', 'default'],
  mainFields: ['module', 'main'],
};

export type Resolver = (specifier: string, importer: string) => string | undefined;

function findConfig(folder: string): string | undefined {
  const found = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(folder, name)).find(existsSync);
  return found ?? (path.dirname(folder) === folder ? undefined : findConfig(path.dirname(folder)));
}

/** It remembers what it saw of the disk, so its answers grow old. */
export function createResolver(): Resolver {
  const plain = new ResolverFactory(OPTIONS);
  const configFor = cached(findConfig);
  const withConfig = cached((configFile: string) =>
    plain.cloneWithOptions({ ...OPTIONS, tsconfig: { configFile, references: 'auto' } }),
  );

  function resolverFor(folder: string): ResolverFactory {
    const configFile = configFor(folder);
    return configFile ? withConfig(configFile) : plain;
  }

  return (specifier, importer) => {
    const folder = path.dirname(importer);
    const aliased = specifier.startsWith('.')
      ? undefined
      : resolverFor(folder).resolveFileSync(importer, specifier).path;
    // A broken tsconfig must not hide packages.
    return aliased ?? plain.sync(folder, specifier).path;
  };
}
