// Finds the calls whose results are worth remembering: those of a pure function of the app that formats for a locale.
import { lastNameOf, unwrap } from '../source/ast.ts';
import { functionAround } from '../source/file.ts';
import type { CallExpression } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import { isFormatterName } from '../survey/guesses.ts';

const FORMATS_FOR_LOCALE = /\btoLocale(Date|Time)?String\b|\bIntl\./;

export function isCostlyPureCall({ file, components, project: { prover } }: Analysis, call: CallExpression): boolean {
  const name = unwrap(call.callee);
  const binding = file.bindings.of(name);
  // To follow every import that is called would slow the build.
  if (!binding?.isTopLevel || (binding.imported && !isFormatterName(lastNameOf(name)!)) || !components.around(call))
    return false;
  const callee = prover.calleeOf(file, call);
  if (callee.kind !== 'function' || functionAround(callee.file, callee.fn)) return false;
  return (
    FORMATS_FOR_LOCALE.test(callee.file.source.textOf(callee.fn)) && !prover.summaryOf(callee.file, callee.fn).impurity
  );
}
