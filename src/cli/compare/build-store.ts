// Keeps the builds from one comparison for the next. Next builds only inside the app, and there every tool passes over
// node_modules.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../usage.ts';
import type { Inputs } from './build-inputs.ts';
import type { CleanUp } from './clean-up.ts';

const FOLDER = path.join('node_modules', '.cache', 'next-blocks');
const INDEX = 'builds.json';
const LOCK = 'running';

export interface Build {
  /** From the app's folder. */
  distDir: string;
  isCompiled: boolean;
  seconds: number;
  /** What next-blocks printed. */
  log: string[];
}

interface Index {
  inputs: Inputs;
  /** The files of steps and the HTML pages of this and earlier comparisons. */
  ownFiles: string[];
  builds: Record<string, Build>;
}

export const removeFolder = (folder: string): void => rmSync(folder, { recursive: true, force: true, maxRetries: 10 });

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

export class BuildStore {
  private readonly folder: string;
  private index: Index = { inputs: {}, ownFiles: [], builds: {} };

  constructor(root: string, cleanUp: CleanUp) {
    this.folder = path.join(root, FOLDER);
    const lock = path.join(this.folder, LOCK);
    const pid = Number(this.read(LOCK));
    if (isRunning(pid))
      throw new UserError(`Another compare (process ${pid}) is running in this app. Wait for it, or delete ${lock}.`);
    const created = mkdirSync(this.folder, { recursive: true });
    writeFileSync(lock, String(process.pid));
    cleanUp.add(() => {
      if (Object.keys(this.index.builds).length > 0) this.removeAllBut(INDEX);
      else removeFolder(created ?? this.folder);
    });
  }

  /** Keeps the earlier builds only if they were made from the same. Otherwise it gives the name of a changed input. */
  open(inputs: Inputs, ownFiles: readonly string[], keepsBuilds: boolean): string | undefined {
    const earlier: Index = JSON.parse(this.read(INDEX) ?? JSON.stringify({ ...this.index, inputs }));
    const own = new Set([...earlier.ownFiles, ...ownFiles]);
    const changed = Object.keys({ ...inputs, ...earlier.inputs }).find(
      (name) => inputs[name] !== earlier.inputs[name] && !own.has(name),
    );
    this.index = { inputs, ownFiles: [...own], builds: keepsBuilds && !changed ? earlier.builds : {} };
    this.removeAllBut(LOCK);
    this.save();
    return changed;
  }

  distDirOf(name: string): string {
    return path.join(FOLDER, name);
  }

  get(name: string): Build | undefined {
    return existsSync(path.join(this.folder, name)) ? this.index.builds[name] : undefined;
  }

  add(name: string, build: Build): void {
    this.index.builds[name] = build;
    this.save();
  }

  private save(): void {
    writeFileSync(path.join(this.folder, INDEX), JSON.stringify(this.index));
  }

  private read(name: string): string | undefined {
    const file = path.join(this.folder, name);
    return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
  }

  /** Finished builds stay too. */
  private removeAllBut(kept: string): void {
    const others = readdirSync(this.folder).filter((name) => name !== kept && !(name in this.index.builds));
    for (const name of others) removeFolder(path.join(this.folder, name));
  }
}
