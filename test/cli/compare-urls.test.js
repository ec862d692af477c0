// `compare` with two running builds, and what its snapshot can see.
import { once } from 'node:events';
import { createServer } from 'node:http';
import path from 'node:path';
import { describePage } from '../../dist/cjs/cli/compare/snapshot.js';
import manifest from '../../package.json';
import { createApp, repository, run } from '../adapters/support.js';
import { launchBrowser } from '../support/browser.mjs';

const bin = path.join(repository, manifest.bin['next-blocks']);

let app, servers;
beforeEach(() => {
  app = createApp(null, { 'steps.mjs': "export default { '/': { go: (page) => page.getByRole('button').click() } };" });
  servers = [];
});
afterEach(() => {
  app.remove();
  for (const server of servers) server.close();
});

async function serve(script) {
  const server = createServer(({ url }, response) => {
    response.setHeader('content-type', url === '/main.js' ? 'text/javascript' : 'text/html');
    response.end(url === '/main.js' ? script : '<button>Go</button><script src="/main.js"></script>');
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

const compare = (...args) => run(app, [bin, 'compare', '--runs', '2', '--offline', '--out', 'out.html', ...args]);

test('gives the times of both builds, with the work of promise continuations', async () => {
  const onClick = (work) => `document.querySelector('button').onclick = async ({ target }) => {
    await 0; ${work}; target.textContent = location.origin;
  };`;
  const slow = onClick('for (let i = 0; i < 5e5; i++) globalThis.result = String(Math.random())');
  const { code, stdout } = await compare(await serve(slow), await serve(onClick('')), '--steps', 'steps.mjs', '--json');
  expect(code).toBe(0);
  const { results, conclusion } = JSON.parse(stdout);
  const both = { plain: expect.any(Number), compiled: expect.any(Number) };
  expect(results).toMatchObject([
    { route: '/', figures: { response: both, thread: both, request: both, javascript: { change: 'less' } } },
    { step: 'go', figures: { response: both, thread: both, layout: both, paint: both } },
  ]);
  // These are CPU times, and one side does nothing.
  const { script } = results[1].figures;
  expect(script.plain).toBeGreaterThan(script.compiled * 2);
  expect(conclusion).toMatch(/^Too early to say: .*"go"/);
  for (const part of ['script', 'style and layout', 'paint'])
    expect(app.read('out.html')).toContain(`title="${part}: `);
});

test('refuses two builds with the same scripts, and one that is not running', async () => {
  const urls = [await serve(''), await serve('')];
  expect(await compare(...urls)).toMatchObject({ code: 2, stderr: expect.stringContaining('hold no compiled code') });
  servers[1].close();
  expect(await compare(...urls)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`${urls[1]}/ does not answer`),
  });
});

describe('the snapshot', () => {
  let browser, page;
  beforeAll(async () => (page = await (browser = await launchBrowser()).newPage()));
  afterAll(() => browser.close());

  async function snapshotOf(html) {
    await page.setContent(`<body>${html}`);
    return page.evaluate(describePage);
  }
  const styled = (style) => `<p style="${style}"></p>`;
  const after = (html, code) => `${html}<script>{ const element = document.body.firstChild; ${code} }</script>`;
  const select = '<select multiple><option selected>a</option><option>b</option></select>';
  const colours = '--ok: green; --error: red';

  test.each([
    ['a variable in a shorthand', styled('background: var(--ok)'), styled('background: var(--error)')],
    [
      'one that a longhand follows',
      styled(`${colours}; border-color: var(--ok); border-top-color: blue`),
      styled(`${colours}; border-color: var(--error); border-top-color: blue`),
    ],
    ['a priority', styled('color: red'), styled('color: red !important')],
    ['a second choice', select, after(select, 'element[1].selected = true')],
    [
      'a box that is neither on nor off',
      '<input type=checkbox>',
      after('<input type=checkbox>', 'element.indeterminate = true'),
    ],
    ['an open popover', '<p popover></p>', after('<p popover></p>', 'element.showPopover()')],
    ['<noscript>', '<noscript><b>a</b></noscript>', '<noscript><b>b</b></noscript>'],
    ['<template>', '<template>a</template>', '<template>b</template>'],
    ['a shadow root', '<p></p>', after('<p></p>', "element.attachShadow({ mode: 'open' }).append('a')")],
    [
      'structured data',
      '<script type="application/ld+json">1</script>',
      '<script type="application/ld+json">2</script>',
    ],
  ])('sees %s', async (_, one, other) => expect(await snapshotOf(one)).not.toBe(await snapshotOf(other)));

  test.each([
    [
      'how a style is spelt',
      styled('color:red;background:var(--ok)'),
      after('<p></p>', "element.style.background = 'var(--ok)'; element.style.color = 'red'"),
    ],
    ['comments in <noscript>', '<noscript>a<!-- -->b</noscript>', '<noscript>ab</noscript>'],
  ])('passes over %s', async (_, one, other) => expect(await snapshotOf(one)).toBe(await snapshotOf(other)));
});
