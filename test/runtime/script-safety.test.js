// What needs a real browser: Trusted Types enforced with no default policy, and scripts that must not run.
import esbuild from 'esbuild';
import { launchBrowser } from '../support/browser.mjs';
import { compile } from '../support/compile.js';

const { code } = compile(`import { block } from 'next-blocks';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  const List = block(({ items }) => <ul>{items.map((item) => <li key={item}><b>{item}</b></li>)}</ul>);
  const root = createRoot(document.querySelector('main'));
  for (const items of [['a'], ['b', 'a']]) flushSync(() => root.render(<List items={items} />));`);

let browser;
let script;
beforeAll(async () => {
  browser = await launchBrowser();
  const stdin = { contents: code, loader: 'tsx', resolveDir: __dirname };
  const define = { 'process.env.NODE_ENV': '"production"' };
  script = (await esbuild.build({ stdin, define, bundle: true, jsx: 'automatic', write: false })).outputFiles[0].text;
});
afterAll(() => browser?.close());

test.each([
  ['any policy', '', 'the engine'],
  ['our policy', 'trusted-types next-blocks', 'the engine'],
  ['only other policies', 'trusted-types other', 'React'],
])('a page that allows %s (%s) is rendered by %s', async (_name, directive, owner) => {
  const page = await browser.newPage({ offline: true });
  const policy = `require-trusted-types-for 'script'; ${directive}`;
  await page.setContent(`<meta http-equiv="Content-Security-Policy" content="${policy}"><main></main>`);
  await expect(page.evaluate(`document.createElement('p').innerHTML = 'x'`)).rejects.toThrow('TrustedHTML');
  await page.evaluate(script);
  expect(await page.innerHTML('main')).toBe('<ul><li><b>b</b></li><li><b>a</b></li></ul>');
  const hasFiber = await page.evaluate(`Object.keys(document.querySelector('li')).join().includes('__reactFiber')`);
  expect(hasFiber ? 'React' : 'the engine').toBe(owner);
});

test('next-blocks/dom runs no script and no javascript: URL from data', async () => {
  const contents = `import { block, mount, patch } from 'next-blocks/dom';
    import { jsx } from 'next-blocks/dom/jsx-runtime';
    const code = 'document.title = "ran"';
    for (const tag of ['script', 'SCRIPT']) mount(jsx(tag, { children: code }), document.body);
    mount(jsx('svg', { children: jsx('script', { children: code }) }), document.body);
    const Script = block((props) => jsx('script', { children: props.text }));
    const empty = Script({ text: '' });
    mount(empty, document.body);
    patch(empty, Script({ text: code }));
    mount(jsx('object', { data: 'javascript:' + code }), document.body);`;
  const stdin = { contents, resolveDir: __dirname };
  const page = await browser.newPage({ offline: true });
  await page.evaluate((await esbuild.build({ stdin, bundle: true, write: false })).outputFiles[0].text);
  expect([await page.title(), await page.locator('script').count()]).toEqual(['', 4]);
  expect(await page.getAttribute('object', 'data')).toMatch(/^javascript:throw/);
});
