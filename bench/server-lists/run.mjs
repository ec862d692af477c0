// Serves a catalogue from server components under `next start`, plain and compiled, and prints each figure for both.
// Usage: npm run bench:server-lists -- [--webpack] [page …]
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { copyToScratch, nextBuild, nextStart } from '../../test/example/support/next.mjs';
import { launchBrowser } from '../../test/support/browser.mjs';
import { measureBrowser, measureRequests, measureSizes } from './measure.mjs';

// A server reaches its lasting speed only after a few hundred requests. The small pages need many rounds, as their
// sides differ by less than one round's noise.
const PAGES = {
  markup: { title: '500 rows of markup', address: '/markup', requests: 24, warmUp: 240, rounds: 7, loads: 7 },
  links: { title: '500 rows with next/link', address: '/links', requests: 24, warmUp: 120, rounds: 7, loads: 7 },
  long: { title: '5,000 rows of markup', address: '/markup?rows=5000', requests: 4, rounds: 3 },
  short: { title: 'Four lists of 5 rows', address: '/short', requests: 40, warmUp: 1000, rounds: 101, loads: 61 },
  none: { title: 'No list', address: '/none', requests: 40, warmUp: 1000, rounds: 51 },
};
const FIGURES = {
  time: 'Request, ms',
  cpu: 'Server CPU, ms',
  allocated: 'Allocated, MB',
  html: 'HTML, kB',
  gzipped: 'HTML gzipped, kB',
  scripts: 'Scripts gzipped, kB',
  hydrate: 'Script to hydrate, ms',
  load: 'Thread to load, ms',
  update: 'Script to refresh, ms',
  refresh: 'Thread to refresh, ms',
};

const { values, positionals } = parseArgs({ options: { webpack: { type: 'boolean' } }, allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(PAGES, name));
if (unknown) {
  console.error(`There is no page "${unknown}". Choose from ${Object.keys(PAGES).join(', ')}.`);
  process.exit(2);
}

async function readUsage({ url }) {
  const { cpu, allocated } = await (await fetch(`${url}/usage`)).json();
  return { cpu, allocated: allocated / 1e6 };
}

const hydrated = (page) => page.waitForFunction(() => window.router, null, { polling: 50 });

/** One price in ten changes. */
const update = (page) =>
  page.evaluate(async () => {
    const changed = new Promise((resolve) => {
      new MutationObserver(resolve).observe(document.querySelector('table'), { characterData: true, subtree: true });
    });
    document.cookie = 'day=1';
    window.router.refresh();
    await changed;
  });

function print(title, results) {
  const [plain, compiled] = [0, 1].map((side) => Object.assign({}, ...results.map((result) => result[side])));
  const row = (first, ...cells) => console.log(first.padEnd(26) + cells.map((cell) => cell.padStart(12)).join(''));
  row(`\n${title}`.padEnd(27), 'React', 'next-blocks', 'ratio');
  for (const [name, label] of Object.entries(FIGURES).filter(([name]) => name in plain)) {
    row(`  ${label}`, plain[name].toFixed(1), compiled[name].toFixed(1), (compiled[name] / plain[name]).toFixed(2));
  }
}

const [app, repository] = ['app', '../..'].map((path) => fileURLToPath(new URL(path, import.meta.url)));
const copies = [copyToScratch(app, repository), copyToScratch(app, repository)];
const servers = [];
let browser;
try {
  for (const [index, copy] of copies.entries()) {
    await nextBuild(copy, values.webpack ? 'webpack' : 'turbopack', index ? {} : { PLAIN: '1' });
    servers.push(await nextStart(copy));
  }
  browser = await launchBrowser();
  for (const name of positionals.length ? positionals : Object.keys(PAGES)) {
    const { title, address, loads, ...load } = PAGES[name];
    const results = [
      await measureSizes(servers, address),
      await measureRequests(servers, address, { ...load, readUsage }),
    ];
    if (loads) results.push(await measureBrowser(browser, servers, address, { rounds: loads, hydrated, update }));
    print(title, results);
  }
} finally {
  await Promise.all([browser?.close(), ...servers.map((server) => server.stop())]);
  for (const copy of copies) rmSync(copy, { recursive: true, force: true, maxRetries: 5 });
}
