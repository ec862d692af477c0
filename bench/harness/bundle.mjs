// Production builds. Every side gets the same bundler and settings, and the one React of the repository's root.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { compilers } from './compilers.mjs';
import { benchFolder } from './paths.mjs';

function compilerPlugin(side, options) {
  return {
    name: side.compiler,
    setup({ onLoad }) {
      onLoad({ filter: /\.jsx$/ }, async ({ path: filename }) => ({
        contents: await compilers[side.compiler](await readFile(filename, 'utf8'), { ...options, filename }),
        loader: 'jsx',
      }));
    },
  };
}

/** Bundles the source text `entry`, whose imports start from bench/. Other options are esbuild's. */
export async function bundle(entry, side, { server = false, hydrates = false, ...options } = {}) {
  const { outputFiles } = await build({
    stdin: { contents: entry, resolveDir: benchFolder },
    absWorkingDir: benchFolder,
    bundle: true,
    write: false,
    minify: true,
    logLevel: 'silent',
    jsx: 'automatic',
    tsconfigRaw: {},
    platform: server ? 'node' : 'browser',
    // next/link reads settings that Next's own build would fill in.
    define: { 'process.env.NODE_ENV': '"production"', ...(!server && { 'process.env': '{}' }) },
    // In an ES module, esbuild would take all of this CommonJS module's exports for its default one.
    alias: { 'next/image': 'next/dist/esm/shared/lib/image-external.js' },
    plugins: side.compiler ? [compilerPlugin(side, { server, hydrates })] : [],
    ...options,
  });
  return outputFiles[0].text;
}

function importApp({ folder }, { source, adapter }, platform) {
  const file = `./${path.posix.join('workloads', folder, source)}`;
  if (!adapter) return `import app from '${file}';`;
  return `import App from '${file}'; import { adapt } from './adapters/${adapter}-${platform}.js'; const app = adapt(App);`;
}

export function bundleForBrowser(workload, side, minify) {
  const entry = `
    import { expose } from './page/runner.js';
    import { ${workload.scenario} as scenario } from './workloads/${workload.scenarios ?? workload.folder}/scenarios.js';
    ${importApp(workload, side, 'browser')}
    expose(scenario, app);`;
  return bundle(entry, side, { minify, hydrates: workload.hydrates });
}

export function bundleForNode(workload, side, minify) {
  return bundle(`${importApp(workload, side, 'node')} export const { render } = app;`, side, { minify, server: true });
}
