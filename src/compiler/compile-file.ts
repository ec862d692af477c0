// The compiler's pipeline for one file: parse, plan, emit, describe.
import { realpathSync } from 'node:fs';
import { describeBlocks } from './blocks/describe-blocks.ts';
import { emitBlocks } from './blocks/emit.ts';
import { planBlocks, takenBy } from './blocks/plan-blocks.ts';
import { describeDecisions } from './decisions.ts';
import { faultAt, FILE_START, Reporter } from './diagnostics.ts';
import { emitMacros } from './macro/emit.ts';
import { emitCallers, emitMillionImports, emitOwnImports } from './output/calls.ts';
import { Output } from './output/output.ts';
import { type Host, Imports, type Resolution } from './prove/imports.ts';
import { findParsed } from './prove/read-file.ts';
import { emitServerLists } from './server-lists/emit.ts';
import { planServerLists } from './server-lists/plan-server-lists.ts';
import { describeSharing } from './sharing/describe-sharing.ts';
import { emitSharing } from './sharing/emit.ts';
import { planSharing } from './sharing/plan-sharing.ts';
import { MAY_MATTER, MENTIONS_US } from './source/api.ts';
import { Bindings } from './source/bindings.ts';
import type { File } from './source/file.ts';
import { parse, type ParseFailure, parses } from './source/parse.ts';
import { MAX_CHARACTERS, MAX_JSX_DEPTH, MAX_SYNTAX_DEPTH } from './source/size-limits.ts';
import { planCallers } from './survey/guards.ts';
import { analyse, type Build } from './survey/project.ts';
import type { TransformOptions, TransformResult } from './types.ts';

/** What a bundler's adapter knows beyond the public options. */
export interface BuildContext extends Host, Build {
  /** Where the file is on disk, if `filename` is not from the working folder. */
  path?: string;
  /** `false` leaves `unsteady` out of the decisions, which spares reading files for it. */
  listsUnsteady?: boolean;
}

export interface CompileResult extends TransformResult {
  dependencies: string[];
  /** Every import that was followed, for the adapter to check with the bundler's resolver. */
  resolutions: Resolution[];
}

type Compiled = Pick<TransformResult, 'code' | 'map' | 'decisions'>;

const LIMITS: Partial<Record<ParseFailure, string>> = {
  'file-too-large': MAX_CHARACTERS.toLocaleString('en'),
  'file-too-deep': `${MAX_JSX_DEPTH} JSX or ${MAX_SYNTAX_DEPTH} syntax`,
};

function compile(
  file: File,
  imports: Imports,
  options: TransformOptions,
  context: BuildContext,
  reporter: Reporter,
): Compiled {
  const { filename, dev = false, macros = true } = options;
  const analysis = analyse(file, imports, options, context);
  const blocks = planBlocks(analysis, dev, ({ fn }, error) => reporter.report(faultAt(fn, error)));
  const sharing = planSharing(analysis, takenBy(file, blocks), dev);
  const serverLists = planServerLists(analysis, options);

  const output = new Output(file.source);
  emitMillionImports(file, output);
  if (macros) emitMacros(file, output, reporter, filename);
  const emittedBlocks = emitBlocks(file, output, blocks, options, reporter);
  emitSharing(output, sharing);
  // Development keeps React's own warnings and stacks.
  if (!dev) emitServerLists(file.source, output, serverLists.declarations);
  emitCallers(output, planCallers(analysis));
  output.heads.emit();
  if (!output.isEmpty) emitOwnImports(file, output);

  const { code, map } = output.isEmpty ? { code: file.source.text, map: null } : output.finish(filename);
  if (map && !parses(code, filename)) throw new Error('its output does not parse');
  const sharingReport = describeSharing(analysis, sharing, options, context.listsUnsteady !== false);
  return {
    code,
    map,
    decisions: describeDecisions(
      analysis,
      describeBlocks(analysis, emittedBlocks),
      sharingReport,
      serverLists,
      reporter,
    ),
  };
}

function findOnDisk(given: string): string | undefined {
  try {
    return realpathSync.native(given);
  } catch {
    return undefined;
  }
}

/** Whatever the source holds, this returns code that works as the source would. */
export function compileFile(text: string, options: TransformOptions, context: BuildContext = {}): CompileResult {
  const reporter = new Reporter(options.filename, text);
  let compiled: Compiled = { code: text, map: null, decisions: [] };
  let imports: Imports | undefined;
  if (MENTIONS_US.test(text) || (options.auto && MAY_MATTER.test(text))) {
    try {
      const onDisk = findOnDisk(context.path ?? options.filename);
      const known = findParsed(onDisk, text);
      const source = known?.source ?? parse(text, options.filename);
      if (typeof source === 'string') {
        reporter.report({ code: source, at: FILE_START, culprit: LIMITS[source] });
      } else {
        const file = { source, bindings: known?.bindings ?? new Bindings(source), path: onDisk };
        compiled = compile(file, (imports = new Imports(file, context)), options, context, reporter);
      }
    } catch (error) {
      reporter.report(faultAt(FILE_START, error));
    }
  }
  const { dependencies = [], resolutions = [] } = imports ?? {};
  return { ...compiled, diagnostics: reporter.diagnostics, dependencies: [...dependencies], resolutions };
}
