// Measures one address on a plain and a compiled server. The two take turns, so that both meet the same machine.
import { Agent, get } from 'node:http';
import { gzipSync } from 'node:zlib';
import { summarise } from '../harness/statistics.mjs';

const agent = new Agent({ keepAlive: true });
const AT_ONCE = 4;

/** As a browser asks, so the server compresses. The answer is not unpacked, which would only load this process. */
function request(url) {
  return new Promise((resolve, reject) => {
    get(url, { agent, headers: { 'accept-encoding': 'gzip' } }, (response) => {
      if (response.statusCode !== 200) reject(new Error(`${url} answered ${response.statusCode}.`));
      response.resume().on('end', resolve);
    }).on('error', reject);
  });
}

/** The median of each figure that `sample` gives, for each side. */
async function inTurns(sides, rounds, sample) {
  const samples = sides.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const index of round % 2 ? [1, 0] : [0, 1]) samples[index].push(await sample(sides[index]));
  }
  const medians = (all) => Object.keys(all[0]).map((name) => [name, summarise(all.map((one) => one[name])).median]);
  return samples.map((all) => Object.fromEntries(medians(all)));
}

/** For each request: milliseconds on the clock, and what `readUsage` counts, if the server can tell. */
export async function measureRequests(servers, address, { rounds, requests, warmUp = requests, readUsage }) {
  async function load({ url }, count) {
    let left = count;
    const work = async () => {
      while (left-- > 0) await request(url + address);
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
  }
  for (const server of servers) await load(server, warmUp);
  return inTurns(servers, rounds, async (server) => {
    await readUsage?.(server);
    const start = performance.now();
    await load(server, requests);
    const totals = { time: performance.now() - start, ...(await readUsage?.(server)) };
    return Object.fromEntries(Object.entries(totals).map(([name, total]) => [name, total / requests]));
  });
}

/** In kB. `scripts` are those that the HTML names, gzipped. */
export function measureSizes(servers, address) {
  return inTurns(servers, 1, async ({ url }) => {
    const download = async (path) => Buffer.from(await (await fetch(url + path)).arrayBuffer());
    const html = await download(address);
    const names = new Set(html.toString().match(/static\/[\w./~%()[\]-]+\.js/g));
    const scripts = await Promise.all([...names].map((name) => download(`/_next/${name}`)));
    const scriptBytes = scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
    return { html: html.length / 1000, gzipped: gzipSync(html).length / 1000, scripts: scriptBytes / 1000 };
  });
}

/** The main thread's CPU time in milliseconds, in scripts and in all: to load and hydrate the page, and for `update`, if given. */
export function measureBrowser(browser, servers, address, { rounds, hydrated, update }) {
  return inTurns(servers, rounds, async ({ url }) => {
    const page = await browser.newPage();
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    async function readTimes() {
      await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
      const { metrics } = await session.send('Performance.getMetrics');
      return ['ScriptDuration', 'TaskDuration'].map(
        (wanted) => metrics.find(({ name }) => name === wanted).value * 1000,
      );
    }
    try {
      await page.goto(url + address);
      await hydrated(page);
      const [hydrate, load] = await readTimes();
      if (!update) return { hydrate, load };
      await update(page);
      const [script, thread] = await readTimes();
      return { hydrate, load, update: script - hydrate, refresh: thread - load };
    } finally {
      await page.close();
    }
  });
}
