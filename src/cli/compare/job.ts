// A Node process whose output is kept, and which can be ended together with its workers.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';

export interface Job {
  output: string;
  hasEnded: boolean;
  exitCode: Promise<number | null>;
  end(): void;
}

export function startJob(args: string[], cwd: string, env: NodeJS.ProcessEnv): Job {
  const detached = process.platform !== 'win32';
  const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'], detached });
  const job: Job = {
    output: '',
    hasEnded: false,
    exitCode: once(child, 'close').then(([code]) => code),
    end() {
      if (job.hasEnded || !child.pid) return;
      if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/T', '/F']);
      else process.kill(-child.pid, 'SIGKILL');
    },
  };
  child.on('close', () => (job.hasEnded = true));
  for (const stream of [child.stdout, child.stderr]) {
    stream
      .setEncoding('utf8')
      .on('data', (text) => (job.output = (job.output + stripVTControlCharacters(text)).slice(-100_000)));
  }
  return job;
}
