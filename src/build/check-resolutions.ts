// The compiler follows imports with a resolver of its own, as it cannot wait for the bundler's. But only the bundler
// knows its aliases, so each import that was followed is checked with it afterwards.
import { realpathSync } from 'node:fs';
import type { Host, Resolution } from '../compiler/facts/imports.ts';
import { manifestPathOf } from '../compiler/facts/packages.ts';

/** Gives an absolute path, or null where the import leads to no file. */
export type BundlerResolver = (specifier: string, importer: string) => Promise<string | null>;

/** Each round can reach one more level of aliased files. */
const MAX_ROUNDS = 12;

const keyOf = (specifier: string, importer: string): string => `${importer}\0${specifier}`;

export class ResolutionCheck {
  private readonly answers = new Map<string, string | null>();

  constructor(
    private readonly resolver: BundlerResolver,
    private readonly compiles: (file: string) => boolean,
  ) {}

  /** Whether the bundler agrees with all of them. */
  async confirms(resolutions: readonly Resolution[]): Promise<boolean> {
    const verdicts = resolutions.map(async ({ specifier, importer, path }) => {
      const key = keyOf(specifier, importer);
      if (!this.answers.has(key)) this.answers.set(key, await this.ask(specifier, importer));
      return this.isSameModule(path, this.answers.get(key)!);
    });
    return (await Promise.all(verdicts)).every(Boolean);
  }

  /** Compiles, again with the bundler's answers if need be, until it agrees. */
  async settle<Result extends { resolutions: Resolution[] }>(
    compile: (resolve: Host['resolve']) => Result,
  ): Promise<Result> {
    for (let round = 1; round < MAX_ROUNDS; round++) {
      const result = compile((specifier, importer) => this.answers.get(keyOf(specifier, importer)));
      if (await this.confirms(result.resolutions)) return result;
    }
    return compile((specifier, importer) => this.answers.get(keyOf(specifier, importer)) ?? null);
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
