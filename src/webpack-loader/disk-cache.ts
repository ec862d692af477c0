// Next runs the loader on a client file three times, for server components, server rendering and the browser, and in
// several processes. The first leaves its result on disk for the others.
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { threadId } from 'node:worker_threads';
import type { CompiledFile, ResultCache } from '../build/file-compiler.ts';
import { hashOf } from './hash.ts';

/** A file's time comes from a coarser clock than `Date.now()`. */
const CLOCK_SLACK_MS = 50;
/** A claim may be left by a build that was ended. Going ahead in spite of one only does the work twice. */
const LONGEST_WAIT_MS = 1000;

const fingerprintOf = (input: string, { dependencies }: CompiledFile): string =>
  hashOf([input, ...dependencies.map((file) => hashOf(readFileSync(file)))].join());

export class DiskCache implements ResultCache {
  constructor(private readonly folder: string) {}

  async inTurn<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
    const claim = `${this.entryFor(file)}.claim`;
    for (const deadline = Date.now() + LONGEST_WAIT_MS; this.isClaimed(claim) && Date.now() < deadline;)
      await sleep(15);
    try {
      return await work();
    } finally {
      await rm(claim, { force: true }).catch(() => {});
    }
  }

  read(file: string, input: string): CompiledFile | undefined {
    try {
      const { fingerprint, result } = JSON.parse(readFileSync(this.entryFor(file), 'utf8'));
      return fingerprint === fingerprintOf(input, result) ? result : undefined;
    } catch {
      // There is no entry, or a dependency is gone.
      return undefined;
    }
  }

  write(file: string, input: string, result: CompiledFile, startTime: number): void {
    try {
      const fingerprint = fingerprintOf(input, result);
      // The compiler may have read such a file before it was saved.
      if (result.dependencies.some((other) => statSync(other).ctimeMs > startTime - CLOCK_SLACK_MS)) return;
      const draft = `${this.entryFor(file)}.${process.pid}-${threadId}`;
      writeFileSync(draft, JSON.stringify({ fingerprint, result }));
      renameSync(draft, this.entryFor(file));
    } catch {
      // A result that cannot be kept is made again.
    }
  }

  /** Takes the claim if it is free. */
  private isClaimed(claim: string): boolean {
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(claim, '', { flag: 'wx' });
      return false;
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === 'EEXIST';
    }
  }

  private entryFor(file: string): string {
    return path.join(this.folder, `${hashOf(file)}.json`);
  }
}
