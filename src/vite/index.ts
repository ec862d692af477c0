import type { ModuleNode, Plugin, ResolvedConfig, ViteDevServer } from 'vite' with { 'resolution-mode': 'import' };
import { BuildLog, type FileReport } from '../build/log/build-log.ts';
import { createFileCompiler, type FileCompiler } from '../build/file-compiler.ts';
import { textQuery } from '../build/files/text-imports.ts';
import { isSwitchedOff } from '../build/options/off-switch.ts';
import { checkInstalled } from '../build/peer-versions.ts';
import { millionAliases, runtimeEntries } from '../build/runtime-entries.ts';
import { toSettings } from '../build/options/settings.ts';
import type { BlocksOptions } from '../build/options/options.ts';
import { otherThanReact } from '../compiler/source/jsx-runtime.ts';
import { Dependents } from './dependents.ts';
import { createViteResolvers } from './resolver.ts';

export type { BlocksOptions };

/** React's plugins put their `jsxImportSource` here too. Before Vite 8, esbuild compiled the JSX. */
function jsxRuntimeOf({ oxc, esbuild }: ResolvedConfig): string | undefined {
  const jsx = oxc && typeof oxc.jsx === 'object' ? oxc.jsx : {};
  const { jsxImportSource, jsxFactory } = esbuild || {};
  return [jsx.importSource, jsx.pragma, jsxImportSource, jsxFactory].find(otherThanReact);
}

/** Compiles blocks in Vite's dev server, builds and server rendering. */
export function blocks(options?: BlocksOptions): Plugin {
  const settings = toSettings(options);
  const isOff = isSwitchedOff(settings);
  const reports = new Map<string, FileReport>();
  const outdated = new Map<string, Promise<string[]>>();
  let compile: FileCompiler;
  let dependents: Dependents;
  let resolverOf: ReturnType<typeof createViteResolvers>;
  let server: ViteDevServer | undefined;
  let log: BuildLog;
  let root: string;
  let isBuild: boolean;
  let dev: boolean;

  const modulesOf = (files: string[]): ModuleNode[] =>
    files.flatMap((file) => [...(server?.moduleGraph.getModulesByFile(file) ?? [])]);

  return {
    name: 'next-blocks',
    enforce: 'pre',

    config: () => ({
      resolve: {
        alias: Object.entries(millionAliases).map(([name, replacement]) => ({
          find: new RegExp(`^${name}$`),
          replacement,
        })),
        // In auto mode a workspace package imports the runtime without depending on it.
        dedupe: ['next-blocks'],
      },
      // Vite scans the uncompiled source, so it would find the helpers late and reload the page.
      optimizeDeps: { include: [...runtimeEntries] },
      // An aliased import is always bundled. The other entries must be too, to share its state.
      ssr: { noExternal: ['next-blocks'] },
    }),

    configResolved(config) {
      if (!isOff) checkInstalled(['vite', 'react', 'react-dom'], config.root);
      compile = createFileCompiler({ ...settings, jsxImportSource: jsxRuntimeOf(config) }, config.root);
      dependents = new Dependents(compile);
      resolverOf = createViteResolvers(config);
      log = new BuildLog(settings, config.logger);
      root = config.root;
      isBuild = config.command === 'build';
      dev = !isBuild && !config.isProduction;
    },

    transform: {
      // Ahead of React's plugin, wherever that stands in the list.
      order: 'pre',
      async handler(source, id) {
        if (isOff || id.startsWith('\0') || textQuery.test(id)) return null;
        const input = { source, file: id.replace(/\?.*/, ''), dev, resolver: resolverOf(this) };
        const result = await compile(input);
        reports.delete(id);
        if (!result) return null;
        if (isBuild) for (const dependency of result.dependencies) this.addWatchFile(dependency);
        else if (input.file === id || result.map) dependents.remember(input, result);
        if (result.errors.length > 0) this.error(result.errors.join('\n'));
        // A plugin may have made something else of the file for a query, which must not hide the file's own report.
        if (result.map || !id.includes('?')) {
          reports.set(id, result.report);
          if (!isBuild) log.printFile(result.report);
        }
        return result.map && { code: result.code, map: result.map };
      },
    },

    configureServer(devServer) {
      server = devServer;
    },

    // This comes before a hot update, and also where there is none, as in server rendering.
    async watchChange(changed, { event }) {
      if (!server) return;
      const files = dependents.outdatedBy(changed, event === 'create');
      outdated.set(changed, files);
      for (const module of modulesOf(await files)) {
        // Vite announces only edits to `handleHotUpdate`.
        if (event === 'update') server.moduleGraph.invalidateModule(module);
        else await server.reloadModule(module);
      }
    },

    async handleHotUpdate({ file, modules }) {
      const others = modulesOf((await outdated.get(file)) ?? []);
      outdated.delete(file);
      return others.length > 0 ? [...new Set([...modules, ...others])] : undefined;
    },

    buildEnd(error) {
      if (isBuild && !error && !isOff)
        log.printBuild(
          [...this.getModuleIds()].flatMap((id) => reports.get(id) ?? []),
          root,
        );
    },
  };
}
