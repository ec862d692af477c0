// The compiler's pipeline for one file: parse, plan, emit, describe.
import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { markAncestors } from './blocks/ancestors.ts';
import { emitBlockCalls } from './blocks/block-calls.ts';
import { describeBlocks } from './blocks/describe-blocks.ts';
import { emitComponent } from './blocks/emit-component.ts';
import { planBlocks, takenBy } from './blocks/plan-blocks.ts';
import { describeDecisions } from './decisions.ts';
import { FILE_START, type Finding, Reporter } from './diagnostics.ts';
import { emitCallers, emitMacros, emitMillionImports, emitOwnImports } from './output/calls.ts';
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
import { analyse, filenameOf } from './survey/project.ts';
import type { TransformOptions, TransformResult } from './types.ts';

/** What a bundler's adapter knows beyond the public options. */
export interface BuildContext extends Host {
  /** Where the file is on disk, if `filename` is not from the working folder. */
  path?: string;
  /** Left out, it is taken to be possible if its Babel plugin is installed. */
  hasReactCompiler?: boolean;
  /** `true` leaves a list that looks short to sharing. */
  weighsDownload?: boolean;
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

function fault(at: Finding['at'], error: unknown): Finding {
  return { code: 'compiler-fault', at, culprit: String(error).split('\n')[0] };
}

function isReactCompilerInstalled(folder: string): boolean {
  if (existsSync(path.join(folder, 'node_modules', 'babel-plugin-react-compiler'))) return true;
  return path.dirname(folder) !== folder && isReactCompilerInstalled(path.dirname(folder));
}

function compile(
  file: File,
  imports: Imports,
  options: TransformOptions,
  context: BuildContext,
  reporter: Reporter,
): Compiled {
  const { filename, dev = false, macros = true } = options;
  const hasReactCompiler =
    context.hasReactCompiler ??
    (isReactCompilerInstalled(path.dirname(file.path ?? path.resolve(filename))) && 'perhaps');
  const analysis = analyse(file, imports, options, { hasReactCompiler, weighsDownload: !!context.weighsDownload });
  const plans = planBlocks(analysis, dev, ({ fn }, error) => reporter.report(fault(fn, error)));
  const sharing = planSharing(analysis, takenBy(file, plans), dev);
  const serverLists = planServerLists(analysis, options);

  const output = new Output(file.source);
  function tryToEmit(at: Finding['at'], emit: () => void): boolean {
    try {
      output.atomically(emit);
      return true;
    } catch (error) {
      reporter.report(fault(at, error));
      return false;
    }
  }

  markAncestors(file, output);
  emitMillionImports(file, output);
  emitBlockCalls(file, output, reporter, dev);
  if (macros) emitMacros(file, output, reporter, filename);
  // Development keeps React's own warnings and stacks.
  if (!dev) emitServerLists(file.source, output, serverLists.declarations);
  // Every file with a planned component says when it runs again, since an edit may be what gives that component a hook.
  const module = dev && plans.length ? output.uniqueName('module') : undefined;
  if (module) output.declareFirst(`const ${module} = ${output.helper('hotModule')}(${JSON.stringify(filename)}); `);
  const emitted = plans.filter((plan) => tryToEmit(plan.component.fn, () => emitComponent(file, output, plan, module)));
  emitCallers(output, planCallers(analysis));
  emitSharing(output, sharing);
  output.heads.emit();
  if (!output.isEmpty) emitOwnImports(file, output);

  const { code, map } = output.isEmpty ? { code: file.source.text, map: null } : output.finish(filename);
  if (map && !parses(code, filename)) throw new Error('its output does not parse');
  const sharingReport = describeSharing(analysis, sharing, (other) => filenameOf(other, file, options));
  if (context.listsUnsteady === false) sharingReport.unsteadyIn = () => [];
  return {
    code,
    map,
    decisions: describeDecisions(analysis, describeBlocks(analysis, emitted), sharingReport, serverLists, reporter),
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
      reporter.report(fault(FILE_START, error));
    }
  }
  const { dependencies = [], resolutions = [] } = imports ?? {};
  return { ...compiled, diagnostics: reporter.diagnostics, dependencies: [...dependencies], resolutions };
}
