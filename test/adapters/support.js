import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';

export const repository = path.join(__dirname, '../..');
export const nextBin = require.resolve('next/dist/bin/next');

/** Past the compiler's limit for nesting, which is a sure way to get a warning. */
export const tooDeep = `import { For } from 'next-blocks';
export const Deep = () => ${'<i>'.repeat(210)}<For each={[]}>{String}</For>${'</i>'.repeat(210)};
`;

/** A throwaway copy of a fixture. It is inside the repository, so that it finds React, Next and this package. */
export function createApp(fixture, files = {}) {
  mkdirSync(path.join(repository, '.scratch'), { recursive: true });
  const root = mkdtempSync(path.join(repository, '.scratch', 'an [app] '));
  const app = {
    root,
    path: (file) => path.join(root, file),
    read: (file) => readFileSync(app.path(file), 'utf8'),
    write(file, text) {
      mkdirSync(path.dirname(app.path(file)), { recursive: true });
      writeFileSync(app.path(file), text);
    },
    edit(file, before, after) {
      expect(app.read(file)).toMatch(before);
      app.write(file, app.read(file).replace(before, after));
    },
    remove: () => rmSync(root, { recursive: true, force: true, maxRetries: 5 }),
  };
  if (fixture) cpSync(path.join(__dirname, 'fixtures', fixture), root, { recursive: true });
  for (const [file, text] of Object.entries(files)) app.write(file, text);
  if (!existsSync(app.path('package.json'))) app.write('package.json', '{ "private": true }');
  return app;
}

/** Starts Node in the app's folder. `output` grows as it prints. */
export function start(app, args, env = {}) {
  const { NODE_ENV: _jest, ...inherited } = process.env;
  const child = spawn(process.execPath, args, {
    cwd: app.root,
    env: { ...inherited, NEXT_TELEMETRY_DISABLED: '1', ...env },
  });
  const job = {
    output: '',
    stdout: '',
    stderr: '',
    closed: once(child, 'close').then(([code]) => ({ ...job, code })),
    stop(signal) {
      child.kill(signal);
      return job.closed;
    },
  };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      job[name] += stripVTControlCharacters(text);
      job.output += stripVTControlCharacters(text);
    });
  }
  return job;
}

export const run = (app, args, env) => start(app, args, env).closed;

/** Starts a server on a free port, and waits until it is ready. */
export async function serve(app, argsFor, env) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const job = start(app, argsFor(String(port)), env);
  try {
    await eventually(() => expect(job.output).toMatch(/Ready in|➜ +Local/));
  } catch (error) {
    await job.stop();
    throw error;
  }
  return Object.assign(job, { url: `http://127.0.0.1:${port}` });
}

export async function eventually(check, timeout = 90_000) {
  for (const deadline = Date.now() + timeout; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

const isWarning = (line) => line.startsWith('[next-blocks] warning');

/** Warnings first: they come on another stream than the rest, and two pipes keep no order between them. */
export const logLines = (output) =>
  (output.match(/\[next-blocks\] .*/g) ?? []).sort((a, b) => isWarning(b) - isWarning(a));

/** Opens a page and waits for the app's first effect. `problems` collects what the console complains of. */
export async function openPage(browser, url) {
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const isProblem = ['error', 'warning'].includes(message.type());
    if (isProblem && !message.location().url.endsWith('/favicon.ico')) problems.push(message.text());
  });
  // A dev server compiles the page first.
  await page.goto(url, { timeout: 200_000 });
  await page.waitForFunction(() => window.hydrated);
  return { page, problems };
}

/** Who made the elements: React marks its own with a fiber. */
export function ownerOf(page, selector) {
  return page.$$eval(selector, (elements) => {
    const isReacts = (element) => Object.keys(element).some((key) => key.startsWith('__reactFiber$'));
    return [...new Set(elements.map((element) => (isReacts(element) ? 'react' : 'engine')))].join();
  });
}
