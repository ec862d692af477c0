// A script for `runIsolated`: runs macros' scripts, and writes their values as literals.
import { runInContext } from 'node:vm';
import { answerEach } from '../source/isolated.ts';
import { literalOf } from './literal.ts';
import { createRealm } from './realm.ts';
import { type MacroResult, Refusal, TIME_LIMIT_SECONDS } from './refusal.ts';

const LONGEST_DETAIL = 120;
const LONGEST_LITERAL = 32_000_000;

function describeThrown(thrown: unknown): string {
  try {
    return `\`${String(thrown).trim().split('\n')[0].slice(0, LONGEST_DETAIL)}\``;
  } catch {
    return 'a value that is not an error';
  }
}

function run(script: string): MacroResult {
  // Kept here, since the script may catch what is thrown at it.
  let refusal: Refusal | undefined;
  let literal = '';
  const realm = createRealm((culprit) => {
    throw (refusal ??= new Refusal('impure', culprit));
  });

  // Reading the value or the error can run the file's code too, so all of it is under the time limit.
  function evaluate(): void {
    try {
      literal = literalOf(runInContext(script, realm));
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
  if (literal.length > LONGEST_LITERAL) {
    refusal ??= new Refusal('memory', `a value of over ${LONGEST_LITERAL.toLocaleString('en')} characters`);
  }
  return refusal ? { problem: refusal.problem, detail: refusal.detail } : { literal };
}

answerEach(run);
