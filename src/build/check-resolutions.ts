// The compiler follows imports with a resolver of its own, as it cannot wait for the bundler's. But only the bundler
// knows its aliases, so each import that was followed is checked with it afterwards.
import { realpathSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import type { Host, Resolution } from '../compiler/prove/imports.ts';
import { manifestPathOf } from '../compiler/prove/packages.ts';

/** Gives an absolute path, or null where the import leads to no file. */
export type BundlerResolver = (specifier: string, importer: string) => Promise<string | null>;

/** Each round can reach one more level of aliased files. */
const MAX_ROUNDS = 12;

const keyOf = (specifier: string, importer: string): string => `${dirname(importer)}\0${specifier}`;

/** The bundler's earlier answers in this process. They spare the compiler's resolver, and are checked like its own. */
const guesses = new Map<string, string | null>();

export class ResolutionCheck {
  private readonly answers = new Map<string, string | null>();

  constructor(
    private readonly resolver: BundlerResolver,
    private readonly compiles: (file: string) => boolean,
    private readonly root: string,
  ) {}

  /** Whether the bundler agrees with all of them. */
  async confirms(resolutions: readonly Resolution[]): Promise<boolean> {
    const verdicts = resolutions.map(async ({ specifier, importer, path }) => {
      const key = keyOf(specifier, importer);
      if (!this.answers.has(key)) this.answers.set(key, await this.ask(specifier, importer));
      guesses.set(this.guessKeyOf(specifier, importer), this.answers.get(key)!);
      return this.isSameModule(path, this.answers.get(key)!);
    });
    return (await Promise.all(verdicts)).every(Boolean);
  }

  /** Compiles, again with the bundler's answers if need be, until it agrees. */
  async settle<Result extends { resolutions: Resolution[] }>(
    compile: (resolve: Host['resolve']) => Result,
  ): Promise<Result> {
    for (let round = 1; round < MAX_ROUNDS; round++) {
      const result = compile((specifier, importer) => {
        const answer = this.answers.get(keyOf(specifier, importer));
        return answer === undefined ? guesses.get(this.guessKeyOf(specifier, importer)) : answer;
      });
      if (await this.confirms(result.resolutions)) return result;
    }
    return compile((specifier, importer) => this.answers.get(keyOf(specifier, importer)) ?? null);
  }

  /** Within the project, a package or an alias most likely means the same from every folder. */
  private guessKeyOf(specifier: string, importer: string): string {
    const isShared = !specifier.startsWith('.') && importer.startsWith(this.root + sep);
    return isShared ? `${this.root}\0${specifier}` : keyOf(specifier, importer);
  }

  private async ask(specifier: string, importer: string): Promise<string | null> {
    try {
      const path = await this.resolver(specifier, importer);
      return path && realpathSync.native(path);
    } catch {
      // The bundler reports it, if the import is one that runs.
      return null;
    }
  }

  /** Of a package that is not compiled, only the version is read, whichever of its entries the import leads to. */
  private isSameModule(ours: string | null, theirs: string | null): boolean {
    if (ours === theirs || !ours || !theirs) return ours === theirs;
    const manifest = manifestPathOf(ours);
    return Boolean(manifest) && manifest === manifestPathOf(theirs) && !this.compiles(ours) && !this.compiles(theirs);
  }
}
