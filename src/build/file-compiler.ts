// One file's way through the filter and the compiler, the same for every bundler.
import { transform } from '../compiler/index.ts';
import type { SourceMap } from '../compiler/types.ts';
import { messagesOf, toFileReport, type FileReport } from './log/build-log.ts';
import { createFileFilter } from './files/file-filter.ts';
import { findNextRoutes } from './files/next-project.ts';
import { toAutoOption, type Settings } from './options/settings.ts';
import { contentPattern, projectPath } from './files/source-files.ts';

export interface CompiledFile {
  code: string;
  /** Null when the source is unchanged. */
  map: SourceMap | null;
  /** Each must fail the build. */
  errors: string[];
  /** The code is then the source, for the bundler to report on. */
  hasSyntaxError: boolean;
  /** Null when `log` is false. */
  report: FileReport | null;
}

/** Gives null for a file that the settings leave out. */
export type FileCompiler = (source: string, file: string, dev: boolean) => CompiledFile | null;

export function createFileCompiler(settings: Settings, root: string): FileCompiler {
  const accepts = createFileFilter(settings, root);
  const content = contentPattern(settings);
  const auto = toAutoOption(settings);
  const nextRoutes = findNextRoutes(settings, root);
  return (source, file, dev) => {
    if (!content.test(source) || !accepts(file)) return null;
    const filename = projectPath(root, file);
    const result = transform(source, { filename, dev, auto, nextRoutes });
    return {
      code: result.code,
      map: result.map && { ...result.map, sources: [file], sourcesContent: [source] },
      errors: messagesOf(result, 'error'),
      hasSyntaxError: result.diagnostics.some(({ code }) => code === 'syntax-error'),
      report: settings.log ? toFileReport(filename, result, settings.log) : null,
    };
  };
}
