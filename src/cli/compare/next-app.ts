// Builds and serves the user's app.
import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findNextConfig } from '../../build/files/next-project.ts';
import type { FileReport } from '../../build/log/build-log.ts';
import { describeTotals } from '../../build/log/totals.ts';
import { findManifest, parseVersion, versionIn, type Version } from '../../build/peer-versions.ts';
import { Journal } from '../../webpack-loader/journal.ts';
import { bundlerOfScript, whyTurbopackCannotCompile, type NextBundler } from '../next-bundler.ts';
import { UserError } from '../usage.ts';
import { removeFolder, type Build } from './build-store.ts';
import type { CleanUp } from './clean-up.ts';
import { startJob, type Job } from './job.ts';
import { NOT_WRAPPED, REFUSAL, whyNothingIsCompiled } from './nothing-compiled.ts';
import { acceptsConnections, claimPort, HOST } from './ports.ts';

export interface Server {
  origin: string;
  stop(): Promise<unknown>;
}

const lastLines = (output: string): string => output.trim().split('\n').slice(-40).join('\n');

function buildFlagsFor({ major }: Version, bundler: NextBundler): string[] {
  if (major >= 16) return bundler ? [`--${bundler}`] : [];
  return bundler === 'turbopack' ? ['--no-lint', '--turbopack'] : ['--no-lint'];
}

export class NextApp {
  readonly buildFlags: string[];
  private readonly bin: string;

  constructor(
    readonly root: string,
    chosenBundler: NextBundler,
    private readonly cleanUp: CleanUp,
  ) {
    const manifest = findManifest('next', root);
    if (!['app', 'pages', 'src/app', 'src/pages'].some((name) => existsSync(path.join(root, name)))) {
      throw new UserError(
        `${root} has no app or pages folder. Run compare in the folder of a Next app, or give it the URLs of two running builds.`,
      );
    }
    if (!manifest) throw new UserError(`Next.js is not installed for ${root}. Install the app's dependencies first.`);
    if (!findNextConfig(root)) throw new UserError(REFUSAL + NOT_WRAPPED);
    const version = parseVersion(versionIn(manifest));
    const bundler = chosenBundler ?? bundlerOfScript(root);
    const obstacle = whyTurbopackCannotCompile(root, bundler);
    if (obstacle) throw new UserError(REFUSAL + obstacle);
    this.bin = path.join(manifest, '../dist/bin/next');
    this.buildFlags = buildFlagsFor(version, bundler);

    const tsconfig = path.join(root, 'tsconfig.json');
    if (!existsSync(tsconfig)) cleanUp.add(() => rmSync(tsconfig, { force: true }));
    // In CI and in Docker, Next 16 leaves this folder behind, empty.
    const cache = path.join(root, 'cache');
    if (!existsSync(cache)) cleanUp.add(() => existsSync(cache) && readdirSync(cache).length === 0 && rmdirSync(cache));
  }

  async build(distDir: string, isCompiled: boolean): Promise<Build> {
    const startTime = performance.now();
    const job = this.start(['build', ...this.buildFlags], { distDir, isCompiled });
    if ((await job.exitCode) !== 0) {
      const refusal = job.output.split(REFUSAL)[1]?.split('\n')[0];
      if (refusal) throw new UserError(REFUSAL + refusal);
      const advice = isCompiled
        ? 'Mend the error above. If `NEXT_BLOCKS=off next build` passes, leave its file out with filter.exclude.'
        : 'The app does not build without next-blocks. Get `NEXT_BLOCKS=off next build` to pass, then compare again.';
      throw new UserError(`next build failed:\n\n${lastLines(job.output)}\n\n${advice}`);
    }
    const seconds = (performance.now() - startTime) / 1000;
    removeFolder(path.join(this.root, distDir, 'cache', 'turbopack'));
    if (!isCompiled) return { distDir, isCompiled, seconds, log: [] };

    const reports = this.reportsIn(distDir);
    const cause = whyNothingIsCompiled(reports);
    if (cause) throw new UserError(REFUSAL + cause);
    const log = new Set([
      ...(job.output.match(/\[next-blocks\] (warning:|Set aside) .*/g) ?? []),
      ...reports.flatMap(({ warnings }) => warnings),
      `[next-blocks] ${describeTotals(reports.flatMap(({ outcomes }) => outcomes))}.`,
    ]);
    return { distDir, isCompiled, seconds, log: [...log] };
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

  private reportsIn(distDir: string): FileReport[] {
    const folder = path.join(this.root, distDir, 'cache', 'next-blocks');
    const journals = existsSync(folder) ? readdirSync(folder) : [];
    return journals.flatMap((name) => new Journal(this.root, path.join(folder, name), false).read());
  }

  private start(args: string[], { distDir, isCompiled }: Pick<Build, 'distDir' | 'isCompiled'>): Job {
    const { NEXT_BLOCKS: mode, NODE_OPTIONS: options = '', ...env } = process.env;
    const job = startJob([this.bin, ...args], this.root, {
      ...env,
      NEXT_BLOCKS: isCompiled ? mode?.replace(/^\s*off\s*$/i, '') : 'off',
      NEXT_BLOCKS_MUST_COMPILE: isCompiled ? '1' : undefined,
      NEXT_BLOCKS_DIST_DIR: distDir,
      NEXT_TELEMETRY_DISABLED: '1',
      NODE_OPTIONS: `${options} --require ${JSON.stringify(path.join(__dirname, 'next-preload.js'))}`,
    });
    this.cleanUp.add(job.end);
    return job;
  }
}
