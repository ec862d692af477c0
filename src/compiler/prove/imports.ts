// Opens what a file imports, and keeps a record of all that was read for it.
import type { File } from '../source/file.ts';
import { manifestPathOf, type PackageExport, readVersion } from './packages.ts';
import { isTooLarge, MAX_BYTES, parseText, readText } from './read-file.ts';
import { createResolver, type Resolver } from './resolver.ts';

/** What a bundler knows better than the disk does. Paths are absolute. */
export interface Host {
  /** A file, null for none, or undefined to leave it to the compiler's own resolver. */
  resolve?(specifier: string, importer: string): string | null | undefined;
  /** Whether the build compiles a file. By default, all outside node_modules. */
  compiles?(path: string): boolean;
}

export interface Resolution {
  specifier: string;
  importer: string;
  path: string | null;
}

/** Not parsed until it is asked for, as a barrel may lead to hundreds. */
export interface SourceModule {
  kind: 'module';
  text: string;
  parse(): File | undefined;
}

const TOO_LARGE: SourceModule = { kind: 'module', text: '', parse: () => undefined };
/** The compiler knows these by name. */
const BUILT_IN = /^(react|next-blocks|million)($|\/)/;

/** A bundler checks each answer, so under one an old answer does no harm. */
let lastingResolver: Resolver | undefined;

export class Imports {
  /** The file that is being compiled. */
  readonly entry: File;
  /** A change to any of these may change the facts. */
  readonly dependencies = new Set<string>();
  readonly resolutions: Resolution[] = [];
  /** Completes "which is …", for the last import that a limit kept from being followed. */
  limitReached?: string;
  private readonly opened = new Map<string, SourceModule | PackageExport | undefined>();
  private readonly modules = new Map<string, SourceModule | undefined>();
  private readonly host: Host;
  private resolver?: Resolver;

  constructor(entry: File, host: Host) {
    this.entry = entry;
    this.host = host;
    if (entry.path) this.modules.set(entry.path, { kind: 'module', text: entry.source.text, parse: () => entry });
  }

  compiles(path: string): boolean {
    return this.host.compiles?.(path) ?? !manifestPathOf(path);
  }

  /** Undefined for what cannot be found or read. */
  open(specifier: string, { path: importer }: File): SourceModule | PackageExport | undefined {
    if (BUILT_IN.test(specifier)) return { kind: 'package', specifier, name: '' };
    if (!importer) return undefined;
    const id = `${importer}\0${specifier}`;
    if (!this.opened.has(id)) this.opened.set(id, this.openPath(specifier, this.resolve(specifier, importer)));
    const module = this.opened.get(id);
    if (module !== TOO_LARGE) return module;
    this.limitReached = `in a file of more than ${MAX_BYTES / 1000} kB, the most that is read`;
    return undefined;
  }

  private resolve(specifier: string, importer: string): string | null {
    let path = this.host.resolve?.(specifier, importer);
    this.resolver ??= this.host.resolve ? (lastingResolver ??= createResolver()) : createResolver();
    if (path === undefined) path = this.resolver(specifier, importer) ?? null;
    this.resolutions.push({ specifier, importer, path });
    return path;
  }

  private openPath(specifier: string, path: string | null): SourceModule | PackageExport | undefined {
    // With a query, a loader makes something else of the file.
    if (path === null || /[?!]/.test(specifier)) return undefined;
    const manifest = manifestPathOf(path);
    if (manifest && !(this.compiles(path) && /\.(tsx?|jsx)$/.test(path))) {
      this.dependencies.add(manifest);
      return { kind: 'package', specifier, name: '', version: readVersion(manifest, specifier) };
    }
    if (!this.modules.has(path)) {
      const text = readText(path);
      const unread = text === undefined && isTooLarge(path) ? TOO_LARGE : undefined;
      let parsed: [File | undefined] | undefined;
      const parse = (): File | undefined => (parsed ??= [parseText(path, text!)])[0];
      this.dependencies.add(path);
      this.modules.set(path, text === undefined ? unread : { kind: 'module', text, parse });
    }
    return this.modules.get(path);
  }
}
