// Gives each side a page and a process of its own, so that no side warms up or pollutes another's code.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { launchBrowser } from '../../test/support/browser.mjs';
import { bundleForBrowser } from './bundle.mjs';
import { renderOnServer } from './in-node.mjs';
import { SAMPLING_INTERVAL_US } from './profile.mjs';
import { withThreadTime } from './thread-time.mjs';
import { createTurns } from './turns.mjs';

const pageHtml = readFileSync(new URL('../page/index.html', import.meta.url));

const turns = createTurns();
let launched;
let pageCount = 0;

export async function closeBrowser() {
  await (await launched?.catch(() => {}))?.close();
}

export const browserVersion = async () => (await launched?.catch(() => {}))?.version();

async function load(page, script) {
  const server = createServer((request, response) => {
    const [type, body] = request.url === '/app.js' ? ['text/javascript', script] : ['text/html', pageHtml];
    response.writeHead(200, { 'Content-Type': `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

function timingsOf(timed, timeAt) {
  const timings = {};
  for (const { operation, start, ends } of timed) {
    const times = Object.entries(ends).map(([metric, end]) => [metric, timeAt(end) - timeAt(start)]);
    (timings[operation] ??= []).push(Object.fromEntries(times));
  }
  return timings;
}

/** Plays one round of several sides at once. The pages take turns, step by step. */
export async function playInBrowser(plays) {
  const session = await (await launched).newBrowserCDPSession();
  const { result: results, timeAt } = await withThreadTime(session, () => Promise.all(plays.map((play) => play())));
  await session.detach();
  return results.map((result) => result && { timings: timingsOf(result.timed, timeAt), ...result });
}

export async function openInBrowser(workload, side, { profile }) {
  const script = await bundleForBrowser(workload, side, !profile);
  const serverHtml = workload.hydrates ? await renderOnServer(workload, side) : undefined;
  launched ??= launchBrowser({ args: ['--js-flags=--expose-gc'] });
  const page = await (await launched).newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const id = ++pageCount;
  await page.exposeFunction('nextTurn', () => turns.next(page));
  await load(page, script);

  const session = await page.context().newCDPSession(page);
  let profiles = [];
  if (profile) {
    session.on('Profiler.consoleProfileFinished', (event) => profiles.push(event.profile));
    await session.send('Profiler.enable');
    await session.send('Profiler.setSamplingInterval', { interval: SAMPLING_INTERVAL_US });
  }

  async function round({ inspect, warmingUp }) {
    profiles = [];
    // Layout takes most of a round's time and warms up none of a side's code.
    const layout = !warmingUp && (workload.layout ?? true);
    const options = { id, layout, inspect, profile, serverHtml, keepsNodes: side.keepsNodes ?? true };
    await turns.next(page);
    const result = await page
      .evaluate((given) => globalThis.round(given), options)
      .catch((error) => {
        errors.push(error.message.replace(/^page\.evaluate: (Error: )?|\n +at .*/g, ''));
      });
    turns.leave(page);
    if (errors.length > 0) throw new Error(errors[0]);
    // A round trip on the session, behind which its profiles have all arrived.
    if (profile) await session.send('Runtime.getIsolateId');
    return { ...result, profiles };
  }

  return { page, session, round, close: () => page.close() };
}

export async function openForHeap(workload, side, options) {
  const { page, session, round, close } = await openInBrowser(workload, side, options);
  const readings = [];
  await page.exposeFunction('onPause', async () => {
    await session.send('HeapProfiler.collectGarbage');
    readings.push((await session.send('Runtime.getHeapUsage')).usedSize);
  });
  return {
    close,
    // The base is always the first empty table: a later one may still hold rows of the round before.
    async round() {
      const { pages } = await round({});
      return { pages, timings: { heap: [{ megabytes: (readings.at(-1) - readings[0]) / 1e6 }] } };
    },
  };
}
