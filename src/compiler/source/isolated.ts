// Running out of stack in native code, or out of memory, ends a process whatever catches. Such work gets its own.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeSync } from 'node:fs';

export const MEMORY_LIMIT_MB = 512;

/** Runs a script that calls `answerEach`. The answers stop short at an input that ended the process. */
export function runIsolated<Answer>(script: string, inputs: readonly unknown[], secondsEach: number): Answer[] {
  // The build's own options may open a debugger's port or load a profiler.
  const { NODE_OPTIONS: _ofTheBuild, ...env } = process.env;
  const { stdout } = spawnSync(process.execPath, [`--max-old-space-size=${MEMORY_LIMIT_MB}`, script], {
    input: JSON.stringify(inputs),
    // Yarn's Plug'n'Play finds packages through those options.
    env: process.versions.pnp ? process.env : env,
    encoding: 'utf8',
    stdio: ['pipe', 'pipe', 'ignore'],
    maxBuffer: Infinity,
    timeout: (30 + inputs.length * secondsEach) * 1000,
    killSignal: 'SIGKILL',
    windowsHide: true,
  });
  const lines = (stdout ?? '').split('\n').slice(0, -1);
  return lines.map((line) => JSON.parse(line));
}

/** The other side of `runIsolated`. */
export function answerEach<Input>(answer: (input: Input) => unknown): void {
  for (const input of JSON.parse(readFileSync(0, 'utf8'))) {
    // `process.stdout` may hold a line back, and lose it when the next input ends the process.
    const line = Buffer.from(`${JSON.stringify(answer(input))}\n`);
    for (let written = 0; written < line.length;) written += writeSync(1, line, written);
  }
}
