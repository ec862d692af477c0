// Builds and serves the user's app, in a folder that is removed at the end.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { findManifest, versionIn } from '../../build/peer-versions.ts';
import { UserError } from '../usage.ts';
import type { CleanUp } from './clean-up.ts';
import type { CompareCommand } from './command.ts';
import { acceptsConnections, claimPort, HOST } from './ports.ts';

export interface Build {
  /** From the app's folder. */
  distDir: string;
  isCompiled: boolean;
}

interface Job {
  output: string;
  hasEnded: boolean;
  exitCode: Promise<number | null>;
  end(): void;
}

export interface Server {
  origin: string;
  stop(): Promise<unknown>;
}

const lastLines = (output: string): string => output.trim().split('\n').slice(-40).join('\n');

export class NextApp {
  private readonly bin: string;
  private readonly major: number;
  private readonly scratch: string;

  constructor(
    readonly root: string,
    private readonly cleanUp: CleanUp,
  ) {
    const manifest = findManifest('next', root);
    const hasRoutes = ['app', 'pages', 'src/app', 'src/pages'].some((name) => existsSync(path.join(root, name)));
    if (!hasRoutes) throw new UserError(`${root} has no app or pages folder. Run compare in the folder of a Next app.`);
    if (!manifest) throw new UserError(`Next.js is not installed for ${root}. Install the app's dependencies first.`);
    this.bin = path.join(manifest, '../dist/bin/next');
    this.major = parseInt(versionIn(manifest));

    // Next builds only into the app's folder.
    this.scratch = mkdtempSync(path.join(root, '.next-compare-'));
    cleanUp.add(() => rmSync(this.scratch, { recursive: true, force: true, maxRetries: 10 }));
    // Otherwise Tailwind would look for class names in the first build while it makes the second.
    writeFileSync(path.join(this.scratch, '.gitignore'), '*\n');
    const tsconfig = path.join(root, 'tsconfig.json');
    if (!existsSync(tsconfig)) cleanUp.add(() => rmSync(tsconfig, { force: true }));
    // In CI and in Docker, Next 16 leaves this folder behind, empty.
    const cache = path.join(root, 'cache');
    if (!existsSync(cache)) cleanUp.add(() => existsSync(cache) && readdirSync(cache).length === 0 && rmdirSync(cache));
  }

  async build(isCompiled: boolean, bundler: CompareCommand['bundler']): Promise<Build> {
    const build = { distDir: path.relative(this.root, mkdtempSync(path.join(this.scratch, 'build-'))), isCompiled };
    const job = this.start(['build', ...this.buildFlags(bundler ?? this.bundlerOfScript())], build);
    if ((await job.exitCode) === 0) return build;
    const missingWrapper = /\[next-blocks\] (The Next config does not use .*)/.exec(job.output);
    if (missingWrapper) throw new UserError(missingWrapper[1]);
    const advice = isCompiled
      ? 'The app builds without next-blocks, but not with it. Mend the error above, or leave its file out with filter.exclude.'
      : 'The app does not build, even without next-blocks. Get `next build` to pass, then compare again.';
    throw new UserError(`next build failed:\n\n${lastLines(job.output)}\n\n${advice}`);
  }

  async serve(build: Build, wantedPort: number | undefined): Promise<Server> {
    const port = await claimPort(wantedPort);
    const job = this.start(['start', '--hostname', HOST, '--port', String(port)], build);
    for (const deadline = Date.now() + 120_000; !(await acceptsConnections(port)); await sleep(100)) {
      if (job.hasEnded || Date.now() > deadline) {
        throw new UserError(
          `next start failed:\n\n${lastLines(job.output)}\n\nGet \`next start\` to run, then compare again.`,
        );
      }
    }
    return { origin: `http://${HOST}:${port}`, stop: () => (job.end(), job.exitCode) };
  }

  readManifest(build: Build, name: string): any {
    const file = path.join(this.root, build.distDir, name);
    return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  }

  private bundlerOfScript(): CompareCommand['bundler'] {
    const manifest = path.join(this.root, 'package.json');
    const script = existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8').trimStart()).scripts?.build : '';
    return /--webpack\b/.test(script) ? 'webpack' : /--turbo(pack)?\b/.test(script) ? 'turbopack' : undefined;
  }

  private buildFlags(bundler: CompareCommand['bundler']): string[] {
    if (this.major >= 16) return bundler ? [`--${bundler}`] : [];
    return bundler === 'turbopack' ? ['--no-lint', '--turbopack'] : ['--no-lint'];
  }

  private start(args: string[], { distDir, isCompiled }: Build): Job {
    const { NEXT_BLOCKS: mode, NODE_OPTIONS: options = '', ...env } = process.env;
    const child = spawn(process.execPath, [this.bin, ...args], {
      cwd: this.root,
      env: {
        ...env,
        NEXT_BLOCKS: isCompiled ? mode?.replace(/^\s*off\s*$/i, '') : 'off',
        NEXT_BLOCKS_DIST_DIR: distDir,
        NEXT_TELEMETRY_DISABLED: '1',
        NODE_OPTIONS: `${options} --require ${JSON.stringify(path.join(__dirname, 'next-preload.js'))}`,
      },
      stdio: ['ignore', 'pipe', 'pipe'],
      // In a group of its own, Next can be ended together with its workers.
      detached: process.platform !== 'win32',
    });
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
    this.cleanUp.add(job.end);
    return job;
  }
}
