import { Analysis } from './analyse/analysis.ts';
import { describeDecisions } from './analyse/decisions.ts';
import { planFile } from './analyse/blocks/plan-blocks.ts';
import { FILE_START, type Finding, Reporter } from './diagnostics.ts';
import { emitBlockCalls, emitMacros, emitMillionImports, emitOwnImports } from './emit/calls.ts';
import { emitComponent } from './emit/component.ts';
import { Output } from './emit/output.ts';
import { MENTIONS_US } from './source/api.ts';
import { Bindings } from './source/bindings.ts';
import { MAX_CHARACTERS, MAX_JSX_DEPTH, MAX_SYNTAX_DEPTH } from './source/size-limits.ts';
import { parse, type ParseFailure, parses, type Source } from './source/parse.ts';
import type { TransformOptions, TransformResult } from './types.ts';

type Compiled = Omit<TransformResult, 'diagnostics'>;

const LIMITS: Partial<Record<ParseFailure, string>> = {
  'file-too-large': MAX_CHARACTERS.toLocaleString('en'),
  'file-too-deep': `${MAX_JSX_DEPTH} JSX or ${MAX_SYNTAX_DEPTH} syntax`,
};

function fault(at: Finding['at'], error: unknown): Finding {
  return { code: 'compiler-fault', at, culprit: String(error).split('\n')[0] };
}

function compile(source: Source, options: TransformOptions, reporter: Reporter): Compiled {
  const { filename, dev, macros = true } = options;
  const file = { source, bindings: new Bindings(source) };
  const analysis = new Analysis(file, options);
  const plans = planFile(analysis, ({ fn }, error) => reporter.report(fault(fn, error)));

  const output = new Output(source);
  emitMillionImports(file, output);
  emitBlockCalls(file, output, reporter);
  if (macros) emitMacros(file, output, reporter, filename);
  // Every file with a planned component says when it runs again, since an edit may be what takes its last mark away.
  const module = dev && plans.length ? output.uniqueName('module') : undefined;
  if (module) output.declareFirst(`const ${module} = ${output.helper('hotModule')}(${JSON.stringify(filename)}); `);
  const emitted = plans.filter((plan) => {
    try {
      output.atomically(() => emitComponent(file, output, plan, module));
      return true;
    } catch (error) {
      reporter.report(fault(plan.component.fn, error));
      return false;
    }
  });
  if (!output.isEmpty) emitOwnImports(file, output);

  const { code, map } = output.isEmpty ? { code: source.text, map: null } : output.finish(filename);
  if (map && !parses(code, filename)) throw new Error('its output does not parse');
  return { code, map, decisions: describeDecisions(analysis, emitted, reporter) };
}

/** Compiles the blocks in one file. Whatever the source holds, this returns code that works as the source would. */
export function transform(source: string, options: TransformOptions): TransformResult {
  if (typeof source !== 'string' || typeof options?.filename !== 'string') {
    throw new TypeError('[next-blocks] Call transform(source, { filename }), with two strings.');
  }
  const reporter = new Reporter(options.filename, source);
  let compiled: Compiled = { code: source, map: null, decisions: [] };
  if (MENTIONS_US.test(source) || (options.auto && source.includes('<'))) {
    try {
      const parsed = parse(source, options.filename);
      if (typeof parsed === 'string') reporter.report({ code: parsed, at: FILE_START, culprit: LIMITS[parsed] });
      else compiled = compile(parsed, options, reporter);
    } catch (error) {
      reporter.report(fault(FILE_START, error));
    }
  }
  return { ...compiled, diagnostics: reporter.diagnostics };
}
