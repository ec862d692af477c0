// What sharing costs a page: its download, its memory, and nothing on the server.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { shared } from 'next-blocks/internal';
import { createElement } from 'react';
import { launchBrowser } from '../support/browser.mjs';

const bundle = (contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: __dirname, loader: 'jsx' },
    bundle: true,
    write: false,
    minify: true,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    ...options,
  }).outputFiles[0].text;

test('all of it loads at most 3 kB, gzipped, with the guard and none of the engine', () => {
  const helpers = 'declareTypes, remembered, rendered, shared, twinOf, useShared, whileShown, withTwin';
  const code = bundle(`export { ${helpers} } from 'next-blocks/internal';`, { format: 'esm', external: ['react'] });
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(3000);
});

test('on the server it gives back the tree, and reads no types', () => {
  const tree = createElement('p');
  const types = jest.fn();
  expect(shared(tree, true, types)).toBe(tree);
  expect(types).not.toHaveBeenCalled();
});

test('it holds nothing after unmounting', async () => {
  const browser = await launchBrowser({ args: ['--js-flags=--expose-gc'] });
  const page = await browser.newPage();
  await page.evaluate(
    bundle(`
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      import { shared } from 'next-blocks/internal';
      const List = ({ row }) => shared(<ul>{[<li key="a" onClick={() => row}>{row.text}</li>]}</ul>, true);
      const root = createRoot(document.body.appendChild(document.createElement('div')));
      const show = (content) => flushSync(() => root.render(content));
      globalThis.rows = ['a', 'a', 'b'].map((text) => ({ text })).map((row) => (show(<List row={row} />), new WeakRef(row)));
      // React itself keeps the render before the last.
      globalThis.unmount = () => [<p />, <b />, null].forEach(show);`),
  );
  async function countHeld() {
    await page.evaluate(() => gc({ type: 'major', execution: 'async' }));
    return page.evaluate(() => rows.filter((row) => row.deref()).length);
  }
  const whileMounted = await countHeld();
  await page.evaluate(() => unmount());
  const afterwards = await countHeld();
  await browser.close();
  expect([whileMounted > 0, afterwards]).toEqual([true, 0]);
});
