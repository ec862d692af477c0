import path from 'node:path';
import type { ResolvedConfig, Rollup } from 'vite' with { 'resolution-mode': 'import' };
import type { BundlerResolver } from '../build/check-resolutions.ts';

/** Gives the resolver for one `transform` call. */
export function createViteResolvers(
  config: ResolvedConfig,
): (context: Pick<Rollup.PluginContext, 'resolve'>) => BundlerResolver {
  const resolveOnDisk = config.createResolver();
  return (context) => async (specifier, importer) => {
    const resolved = await context.resolve(specifier, importer);
    if (!resolved) return null;
    // A server leaves packages to Node, and the dev server serves a bundle of them. Neither tells where they are.
    const isPackage =
      resolved.external || !path.relative(config.cacheDir, resolved.id.replace('\0', '')).startsWith('..');
    const id = isPackage ? await resolveOnDisk(specifier, importer) : resolved.id;
    return id && path.isAbsolute(id) ? id.replace(/\?v=\w+$/, '') : null;
  };
}
