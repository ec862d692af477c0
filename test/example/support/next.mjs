import { cpSync, mkdirSync, mkdtempSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { run, serve } from './processes.mjs';

const requireFrom = (app) => createRequire(path.join(app, 'package.json'));
const nextCommand = (app) => requireFrom(app).resolve('next/dist/bin/next');

/** Copies an app to a place that still finds the repository's node_modules, so that builds leave its source alone. */
export function copyToScratch(app, repository) {
  const scratch = path.join(repository, '.scratch');
  mkdirSync(scratch, { recursive: true });
  const copy = mkdtempSync(path.join(scratch, `${path.basename(app)}-`));
  cpSync(app, copy, { recursive: true, filter: (file) => !['.next', 'node_modules'].includes(path.basename(file)) });
  return copy;
}

export function nextBuild(app, bundler, env) {
  const defaultBundler = parseInt(requireFrom(app)('next/package.json').version) >= 16 ? 'turbopack' : 'webpack';
  const flags = bundler === defaultBundler ? [] : [`--${bundler}`];
  return run([process.execPath, nextCommand(app), 'build', ...flags], app, env);
}

export function nextStart(app) {
  return serve([nextCommand(app), 'start', '--hostname', '127.0.0.1'], app);
}
