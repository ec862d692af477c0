// Anyone can post to the playground, so a source is parsed in a throwaway process before the server's own does it.
import { execFile } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { Refusal } from './refusal';

const TRIAL_SCRIPT = 'app/api/compile/trial-parse.cjs';
const MAX_DEPTH = 100;
const MAX_PARSE_MS = 2000;
const MAX_TRIALS_AT_ONCE = 4;

interface Trial {
  depth?: number;
  syntaxError?: string;
}

let trialsRunning = 0;

function runTrial(source: string): Promise<Trial> {
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined;
    const child = execFile(process.execPath, [TRIAL_SCRIPT], { maxBuffer: 2 ** 24 }, (error, output) => {
      clearTimeout(timer);
      if (!error) resolve(JSON.parse(output));
      else if (error.killed) reject(new Refusal(422, 'This source takes too long to parse. Simplify it.'));
      else if (overflowedStack(error)) resolve({ depth: Infinity });
      else reject(error);
    });
    child.stdout?.once('data', () => (timer = setTimeout(() => child.kill(), MAX_PARSE_MS)));
    // A child that ends before it has read its input is reported above.
    child.stdin?.on('error', () => {}).end(source);
  });
}

function overflowedStack({ signal, code }: { signal?: string | null; code?: unknown }): boolean {
  const WINDOWS_STACK_OVERFLOW = 0xc00000fd;
  return Boolean(signal) || code === WINDOWS_STACK_OVERFLOW;
}

/** Throws a Refusal unless the source is safe to hand to the compiler. */
export async function vetSource(source: string): Promise<void> {
  if (trialsRunning >= MAX_TRIALS_AT_ONCE) throw new Refusal(503, 'The playground is busy. Try again in a moment.');
  trialsRunning++;
  const { depth = 0, syntaxError } = await runTrial(source).finally(() => trialsRunning--);
  if (syntaxError) throw new Refusal(422, stripVTControlCharacters(syntaxError).split('Caused by:')[0].trimEnd());
  if (depth > MAX_DEPTH) {
    throw new Refusal(422, `This source is nested too deeply: the playground takes ${MAX_DEPTH} levels. Flatten it.`);
  }
}
