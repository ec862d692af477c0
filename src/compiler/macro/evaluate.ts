// Evaluates `macro(expression)` at build time.
import path from 'node:path';
import { isMacroCall } from '../source/api.ts';
import { ancestorsOf, type File } from '../source/file.ts';
import { MEMORY_LIMIT_MB, runIsolated } from '../source/isolated.ts';
import type { CallExpression, Node } from '../source/syntax.ts';
import { dependenciesOf } from './dependencies.ts';
import { type MacroResult, Refusal, TIME_LIMIT_SECONDS } from './refusal.ts';
import { RESULT, scriptOf } from './script.ts';

const resultsByFile = new WeakMap<File, Map<CallExpression, MacroResult>>();

function argumentOf({ arguments: list }: CallExpression): Node {
  if (list.length !== 1) throw new Refusal('arguments', list.length ? `${list.length} arguments` : 'no argument');
  if (list[0].spread) throw new Refusal('arguments', 'a spread argument');
  return list[0].expression;
}

function runAll(scripts: readonly string[]): MacroResult[] {
  const results: MacroResult[] = [];
  while (results.length < scripts.length) {
    // The first answer shows that the process works, so that a missing one is the macro's doing.
    const inputs = ['0', ...scripts.slice(results.length)];
    const [probe, ...answers] = runIsolated<MacroResult>(path.join(__dirname, 'run.js'), inputs, TIME_LIMIT_SECONDS);
    if (!probe) throw new Error('the process for macro() did not start');
    results.push(...answers);
    if (results.length < scripts.length) results.push({ problem: 'memory', detail: `over ${MEMORY_LIMIT_MB} MB` });
  }
  return results;
}

/** Starting a process is the slow part, so all of a file's macros share one. */
function evaluateAll(file: File, filename: string): Map<CallExpression, MacroResult> {
  const isMacro = (node: Node): boolean => isMacroCall(file.bindings, node);
  const results = new Map<CallExpression, MacroResult>();
  const scripts = new Map<CallExpression, string>();
  for (const call of file.source.all('CallExpression')) {
    if (!isMacro(call) || ancestorsOf(file, call).some((outer) => outer !== call && isMacro(outer))) continue;
    try {
      const expression = argumentOf(call);
      scripts.set(call, `${scriptOf(file, expression, dependenciesOf(file, expression), filename)}\n${RESULT}`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      results.set(call, { problem: error.problem, detail: error.detail });
    }
  }
  const answers = runAll([...scripts.values()]);
  [...scripts.keys()].forEach((call, index) => results.set(call, answers[index]));
  return results;
}

/** For a call that is in no other macro. The literal is one line, and may stand wherever the call did. */
export function evaluateMacro(file: File, call: CallExpression, filename: string): MacroResult {
  if (!resultsByFile.has(file)) resultsByFile.set(file, evaluateAll(file, filename));
  return resultsByFile.get(file)!.get(call)!;
}
