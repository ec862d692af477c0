import path from 'node:path';
import { blocks } from 'next-blocks/vite';
import { launchBrowser } from '../support/browser.mjs';
import { checkApp, options, serverHtml } from './bundler-app.js';
import { addDesignSystem, checkBoard, checkHotEdits } from './design-system.js';
import { createApp, eventually, logLines, openPage, repository, run, serve, tooDeep } from './support.js';

const vite = path.join(repository, 'node_modules/vite/bin/vite.js');
const env = { BLOCKS_OPTIONS: JSON.stringify(options) };
const warning = expect.stringMatching(/warning: src\/deep\.jsx:1:1 \[file-too-deep\]/);

let app, browser, server;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());
beforeEach(() => {
  app = createApp('bundler-app', { 'src/deep.jsx': tooDeep });
  app.edit('src/app.tsx', 'import { Legacy }', "import './deep';\nimport { Legacy }");
});
afterEach(async () => {
  await server?.stop();
  app.remove();
});

const listen = (command) =>
  serve(app, (port) => [vite, command, '--host', '127.0.0.1', '--port', port, '--strictPort'], env);

test('names a misspelt option', () => {
  expect(() => blocks({ atuo: true })).toThrow("unknown property 'atuo'");
});

test('the dev server compiles the app, warns once, and shows an edit', async () => {
  server = await listen('dev');
  // In development the runtime mentions the block in the file that is filtered out.
  const page = await checkApp(browser, server.url, [expect.stringContaining('ran without the compiler')]);
  app.edit('src/row.tsx', 'Remove<', 'Delete<');
  await eventually(async () => expect(await page.textContent('#explicit button')).toBe('Delete'));
  expect(logLines(server.output)).toEqual([warning]);
  expect(server.output).not.toContain('optimized dependencies changed');
});

test('the dev server follows its aliases, and an edit to a helper or a row compiles again what relied on it', async () => {
  addDesignSystem(app);
  app.write('src/app.tsx', "export { Board as App } from '../board/board';");
  server = await listen('dev');
  const { page } = await openPage(browser, server.url);
  await checkBoard(page);
  await checkHotEdits(app, page);
});

test('the dev server renders on the server', async () => {
  const script = `
    const vite = await (await import('vite')).createServer({ server: { middlewareMode: true, ws: false } });
    const { render } = await vite.ssrLoadModule('/src/server.tsx');
    const { code } = await vite.transformRequest('/src/list.tsx', { ssr: true });
    console.log(JSON.stringify({ html: render(), isCompiled: code.includes('internal') }));
    await vite.close();`;
  const { stdout, output } = await run(app, ['--input-type=module', '-e', script], env);
  expect(output).toContain('"html"');
  expect(JSON.parse(/^{.*/m.exec(stdout)[0])).toEqual({ html: expect.stringMatching(serverHtml), isCompiled: true });
});

test('a client build hydrates what a server build renders', async () => {
  const client = await run(app, [vite, 'build'], env);
  expect(logLines(client.output)).toEqual([warning, expect.stringMatching(/\] 4 components \(.*\), 2 lists \(/)]);
  expect(await run(app, [vite, 'build', '--ssr', 'src/server.tsx', '--outDir', 'ssr'], env)).toMatchObject({ code: 0 });

  const script = "import('./ssr/server.mjs').then(({ render }) => console.log(render()))";
  const html = (await run(app, ['-e', script])).stdout.trim();
  expect(html).toMatch(serverHtml);
  app.edit('dist/index.html', '<div id="root">', `<div id="root">${html}`);
  server = await listen('preview');
  await checkApp(browser, server.url);
});

test('an import as text gets the file as written, and does not hide it from the summary', async () => {
  app.write('src/text.js', "export { Row } from './row.tsx';\nexport { default } from './row.tsx?raw';");
  const { output } = await run(app, [vite, 'build', '--ssr', 'src/text.js', '--outDir', 'ssr'], env);
  expect(logLines(output)).toEqual([expect.stringContaining('] 1 component (')]);
  const { stdout } = await run(app, ['-e', "import('./ssr/text.mjs').then((text) => console.log(text.default))"]);
  expect(stdout.trim()).toBe(app.read('src/row.tsx').trim());
});

test('a folder named app holds no server components, and NEXT_BLOCKS=off compiles nothing', async () => {
  app.write('src/app/icon.jsx', app.read('src/ordinary.jsx'));
  const build = async (more) =>
    logLines((await run(app, [vite, 'build', '--ssr', 'src/app/icon.jsx'], { ...env, ...more })).output);
  expect(await build()).toEqual([expect.stringContaining('1 list (1 compiled)')]);
  expect(await build({ NEXT_BLOCKS: 'off' })).toEqual([expect.stringContaining('is off')]);
  expect(app.read('dist/icon.mjs')).not.toContain('island');
});

test('a wrong block() fails the build', async () => {
  app.write('src/deep.jsx', "import { block } from 'next-blocks';\nexport default block(<p />);");
  const { code, output } = await run(app, [vite, 'build'], env);
  expect(code).toBe(1);
  expect(output).toMatch(/src\/deep\.jsx:2:\d+ \[block-element\]/);
});
