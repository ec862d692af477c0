// Rows that are gone leave nothing behind, by Chromium's own count of nodes and heap.
const { readFileSync } = require('node:fs');
const esbuild = require('esbuild');
const { transform } = require('next-blocks/compiler');
const { launchBrowser } = require('../support/browser.mjs');

const CYCLES = 200;
const WARM_UP_CYCLES = 10;
// A quarter of a byte for each row. The heap ends 8 to 24 kB larger by chance, after 200 cycles as after 800.
const HEAP_NOISE = CYCLES * 250;

let browser;
let script;

beforeAll(async () => {
  const filename = require.resolve('./rows.jsx');
  const { outputFiles } = await esbuild.build({
    stdin: {
      contents: transform(readFileSync(filename, 'utf8'), { filename }).code,
      loader: 'jsx',
      resolveDir: __dirname,
    },
    bundle: true,
    write: false,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  script = outputFiles[0].text;
  // Compiled code and its feedback live on the heap too, and would go on growing for hundreds of cycles.
  browser = await launchBrowser({ args: ['--js-flags=--jitless --no-lazy-feedback-allocation'] });
});

afterAll(() => browser?.close());

async function growthOver(name, count) {
  const page = await browser.newPage();
  await page.addScriptTag({ content: script });
  const devtools = await page.context().newCDPSession(page);

  async function measureAfter(times) {
    await page.evaluate(
      async ([cycle, total]) => {
        for (let done = 0; done < total; done++) cycles[cycle]();
        // React lets go of deleted nodes in a later task, and the browser at its next frame.
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        // On a busy machine, React's scheduler may still hold a task for each cycle.
        await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 5000 }));
      },
      [name, times],
    );
    // A node and its wrapper are freed in separate passes.
    for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    return { nodes, listeners: jsEventListeners, heap: (await devtools.send('Runtime.getHeapUsage')).usedSize };
  }

  const before = await measureAfter(WARM_UP_CYCLES);
  const after = await measureAfter(count);
  expect(await page.evaluate(() => lastSeen)).toEqual({ rows: 1000, picked: true, hasFiber: false });
  await page.close();
  const growth = (measure) => after[measure] - before[measure];
  return { nodes: growth('nodes'), listeners: growth('listeners'), heap: growth('heap'), nodesLeft: after.nodes };
}

test.each(['emptying the list', 'unmounting the block', 'unmounting the root'])(
  `%s ${CYCLES} times leaves no growth`,
  async (name) => {
    const { nodes, listeners, heap, nodesLeft } = await growthOver(name, CYCLES);
    expect(nodes).toBeLessThanOrEqual(0);
    expect(listeners).toBeLessThanOrEqual(0);
    expect(heap).toBeLessThan(HEAP_NOISE);
    // Not even the last set of rows is held.
    expect(nodesLeft).toBeLessThan(100);
  },
);

test('a leak would be seen', async () => {
  const { nodes } = await growthOver('leaking', 5);
  expect(nodes).toBeGreaterThanOrEqual(5 * 1000);
});
