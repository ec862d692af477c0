// Under Next the loader runs in several processes, and not at all for a file that the bundler has cached.
// So each file's report goes to disk beside that cache, as <journal>/<hash of path>/<hash of content>-<hash of report>.json.
// The report has a hash of its own because an edit to another file can change it.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { FileReport } from '../build/log/build-log.ts';
import { hashOf } from './hash.ts';

export class Journal {
  private readonly folder: string;

  constructor(
    private readonly root: string,
    location: string,
    dev: boolean,
  ) {
    this.folder = path.resolve(root, location, dev ? 'dev' : 'build');
  }

  /** False when this version of the file is on record already: of several processes, only one gets true. */
  add(report: FileReport): boolean {
    try {
      const entry = this.entryFor(report);
      const versions = path.dirname(entry);
      mkdirSync(versions, { recursive: true });
      writeFileSync(entry, JSON.stringify(report), { flag: 'wx' });
      for (const name of readdirSync(versions)) {
        if (name !== path.basename(entry)) rmSync(path.join(versions, name), { force: true });
      }
      return true;
    } catch (error) {
      // A log that cannot be kept is no reason to fail a build.
      return (error as NodeJS.ErrnoException).code !== 'EEXIST';
    }
  }

  /** The reports of files that are still as they were when they were compiled. */
  read(): FileReport[] {
    if (!existsSync(this.folder)) return [];
    return readdirSync(this.folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.json'))
      .flatMap((name) => this.readEntry(path.join(this.folder, name)) ?? []);
  }

  private readEntry(entry: string): FileReport | null {
    try {
      const report: FileReport = JSON.parse(readFileSync(entry, 'utf8'));
      return this.entryFor(report) === entry ? report : null;
    } catch {
      // The source is gone, or an interrupted build left half an entry.
      rmSync(entry, { force: true });
      return null;
    }
  }

  private entryFor(report: FileReport): string {
    const content = readFileSync(path.resolve(this.root, report.file));
    return path.join(this.folder, hashOf(report.file), `${hashOf(content)}-${hashOf(JSON.stringify(report))}.json`);
  }
}
