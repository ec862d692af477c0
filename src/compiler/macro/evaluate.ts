// Evaluates `macro(expression)` at build time.
import { runInContext } from 'node:vm';
import type { CallExpression } from '@swc/core';
import type { File } from '../source/file.ts';
import { dependenciesOf } from './dependencies.ts';
import { literalOf } from './literal.ts';
import { createRealm } from './realm.ts';
import { Refusal, type MacroProblem } from './refusal.ts';
import { RESULT, scriptOf } from './script.ts';
import type { Syntax } from '../source/loose-syntax.ts';

export type MacroResult = { literal: string } | { problem: MacroProblem; detail: string };

const TIME_LIMIT_SECONDS = 2;
const LONGEST_DETAIL = 120;

function argumentOf({ arguments: list }: CallExpression): Syntax {
  if (list.length !== 1) throw new Refusal('arguments', list.length ? `${list.length} arguments` : 'no argument');
  if (list[0].spread) throw new Refusal('arguments', 'a spread argument');
  return list[0].expression as Syntax;
}

function describeThrown(thrown: unknown): string {
  try {
    return `\`${String(thrown).trim().split('\n')[0].slice(0, LONGEST_DETAIL)}\``;
  } catch {
    return 'a value that is not an error';
  }
}

function run(script: string): string {
  // Kept here, since the script may catch what is thrown at it.
  let refusal: Refusal | undefined;
  let literal = '';
  const realm = createRealm((culprit) => {
    throw (refusal ??= new Refusal('impure', culprit));
  });

  // Reading the value or the error can run the file's code too, so all of it is under the time limit.
  function evaluate(): void {
    try {
      literal = literalOf(runInContext(`${script}\n${RESULT}`, realm));
    } catch (thrown) {
      refusal ??= thrown instanceof Refusal ? thrown : new Refusal('threw', describeThrown(thrown));
    }
  }

  try {
    runInContext('evaluate()', Object.assign(realm, { evaluate }), { timeout: TIME_LIMIT_SECONDS * 1000 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    refusal ??= new Refusal('timeout', `${TIME_LIMIT_SECONDS} seconds`);
  }
  if (refusal) throw refusal;
  return literal;
}

/** The literal is one line, and may stand wherever the call did. */
export function evaluateMacro(file: File, call: CallExpression, filename: string): MacroResult {
  try {
    const expression = argumentOf(call);
    return { literal: run(scriptOf(file, expression, dependenciesOf(file, expression), filename)) };
  } catch (error) {
    if (error instanceof Refusal) return { problem: error.problem, detail: error.detail };
    throw error;
  }
}
