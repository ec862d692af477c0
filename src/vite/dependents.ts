// When a file changes, Vite's dev server keeps what it made of that file's importers. Ours may have relied on it.
import path from 'node:path';
import type { CompiledFile, FileCompiler, FileInput } from '../build/file-compiler.ts';

export class Dependents {
  private readonly compiled = new Map<string, { input: FileInput; result: CompiledFile }>();

  constructor(private readonly compile: FileCompiler) {}

  remember(input: FileInput, result: CompiledFile): void {
    this.compiled.set(input.file, { input, result });
  }

  /** The files whose code is now another. To update the rest too would reload the page if one is an entry. */
  async outdatedBy(changed: string, isNew: boolean): Promise<string[]> {
    const outdated: string[] = [];
    for (const [file, { input, result }] of this.compiled) {
      const mayRely =
        result.dependencies.includes(path.resolve(changed)) || (isNew && result.resolutions.some((each) => !each.path));
      const next = mayRely && file !== changed && (await this.compile(input));
      if (!next) continue;
      this.remember(input, next);
      if (next.code !== result.code) outdated.push(file);
    }
    return outdated;
  }
}
