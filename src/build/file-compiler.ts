// One file's way through the filter and the compiler, the same for every bundler.
import type { BuildContext, compileFile } from '../compiler/compile-file.ts';
import type { Resolution } from '../compiler/prove/imports.ts';
import type { SourceMap, TransformOptions } from '../compiler/types.ts';
import { ResolutionCheck, type BundlerResolver } from './check-resolutions.ts';
import { createFileFilter } from './files/file-filter.ts';
import { findJsxConfig } from './files/jsx-runtime.ts';
import { findNextRoutes, usesReactCompiler } from './files/next-project.ts';
import { contentPattern, projectPath } from './files/source-files.ts';
import { messagesOf, toFileReport, type FileReport } from './log/build-log.ts';
import { toCompilerOptions, type Settings } from './options/settings.ts';

export interface CompiledFile {
  code: string;
  /** Null when the source is unchanged. */
  map: SourceMap | null;
  /** Each must fail the build. */
  errors: string[];
  /** The code is then the source, for the bundler to report on. */
  hasSyntaxError: boolean;
  report: FileReport;
  /** The other files that were read. A change to one may change the code. */
  dependencies: string[];
  resolutions: Resolution[];
}

/** Keeps results for as long as the files that they were made from stay the same. */
export interface ResultCache {
  /** Runs the work once nobody else is working on the file, so that it can find their result. */
  inTurn<Result>(file: string, work: () => Promise<Result>): Promise<Result>;
  read(file: string, input: string): CompiledFile | undefined;
  write(file: string, input: string, result: CompiledFile, startTime: number): void;
}

export interface FileInput {
  source: string;
  file: string;
  dev: boolean;
  resolver: BundlerResolver;
}

/** Gives null for a file that the settings leave out. */
export type FileCompiler = (input: FileInput) => Promise<CompiledFile | null>;

/** Loading the parser takes as long as compiling several files, and a worker may find all of its files in the cache. */
const loadCompiler = (): typeof compileFile => require('../compiler/compile-file.js').compileFile;

interface CompilerSetup {
  options: Omit<TransformOptions, 'filename'>;
  context: BuildContext & Required<Pick<BuildContext, 'compiles'>>;
  /** The files that these were read from. */
  configFiles: string[];
}

/** What the compiler is told about any file of a project. `report` tells it the same, and so agrees with the build. */
export function compilerSetupFor(settings: Settings, root: string): CompilerSetup {
  const { runtime: jsxImportSource, files: configFiles } = findJsxConfig(settings, root);
  const hasReactCompiler = usesReactCompiler(settings, root);
  return {
    options: { ...toCompilerOptions(settings), jsxImportSource, nextRoutes: findNextRoutes(settings, root) },
    context: { compiles: createFileFilter(settings, root), hasReactCompiler, weighsDownload: true },
    configFiles,
  };
}

export function createFileCompiler(settings: Settings, root: string, cache?: ResultCache): FileCompiler {
  const { options, context, configFiles } = compilerSetupFor(settings, root);
  const { compiles, hasReactCompiler } = context;
  const content = contentPattern(settings);

  async function compile({ source, file, dev, resolver }: FileInput): Promise<CompiledFile> {
    const check = new ResolutionCheck(resolver, compiles, root);
    const input = JSON.stringify([root, options.jsxImportSource, options.nextRoutes, hasReactCompiler, dev, source]);
    const cached = cache?.read(file, input);
    if (cached && (await check.confirms(cached.resolutions))) return cached;

    const startTime = Date.now();
    const filename = projectPath(root, file);
    const result = await check.settle((resolve) =>
      loadCompiler()(source, { ...options, filename, dev }, { ...context, path: file, resolve, listsUnsteady: false }),
    );
    const compiled = {
      code: result.code,
      map: result.map && { ...result.map, sources: [file], sourcesContent: [source] },
      errors: messagesOf(result, 'error'),
      hasSyntaxError: result.diagnostics.some(({ code }) => code === 'syntax-error'),
      report: toFileReport(filename, result, settings),
      dependencies: [...result.dependencies, ...configFiles],
      resolutions: result.resolutions,
    };
    // A macro may have run out of time only because the machine was busy.
    if (compiled.errors.length === 0) cache?.write(file, input, compiled, startTime);
    return compiled;
  }

  return async (input) => {
    if (!content.test(input.source) || !compiles(input.file)) return null;
    return cache ? cache.inTurn(input.file, () => compile(input)) : compile(input);
  };
}
