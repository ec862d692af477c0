// Undoes what a comparison has started or written, however the process ends.
import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export class CleanUp {
  private readonly tasks: (() => void)[] = [];

  constructor() {
    process.on('exit', () => this.run());
    for (const signal of SIGNALS) process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }

  /** The task must be synchronous: nothing else runs while a process exits. */
  add(task: () => void): void {
    this.tasks.push(task);
  }

  /** Latest first, so that a build is ended before its folder is removed. */
  run(): void {
    for (const task of this.tasks.splice(0).reverse()) {
      try {
        task();
      } catch (error) {
        console.error(`[next-blocks] Could not clean up: ${(error as Error).message}`);
      }
    }
  }
}
