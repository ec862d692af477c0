import { pathToFileURL } from 'node:url';
import { BlocksPlugin } from 'next-blocks/webpack';
import { launchBrowser } from '../support/browser.mjs';
import { checkApp, options, serverHtml } from './bundler-app.js';
import { addDesignSystem, giveLineAHook } from './design-system.js';
import { createApp, logLines, run, tooDeep } from './support.js';

let app;
beforeEach(() => (app = createApp('bundler-app', { 'src/deep.jsx': tooDeep })));
afterEach(() => app.remove());

async function build(how, env) {
  const { stdout, stderr, code } = await run(app, ['build.cjs', JSON.stringify(how)], env);
  if (code !== 0) throw new Error(stderr);
  return { ...JSON.parse(stdout), log: logLines(stderr) };
}

const evaluate = (code) => run(app, ['--enable-source-maps', '-p', code]);

describe('a real app', () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());

  test.each([
    ['BlocksPlugin', { plugins: [options] }],
    ['the bare loader', { loader: options }],
  ])('built with %s renders on the server and hydrates', async (_, how) => {
    const entries = { client: './src/client.tsx', server: './src/server.tsx' };
    expect(await build({ ...how, entries })).toMatchObject({ errors: [], warnings: [] });
    const html = (await evaluate("require('./dist/server.js').render()")).stdout.trim();
    expect(html).toMatch(serverHtml);
    app.write('dist/index.html', `<!doctype html><div id="root">${html}</div><script src="client.js"></script>`);
    await checkApp(browser, pathToFileURL(app.path('dist/index.html')).href);
  });
});

describe('the loader', () => {
  test("maps an error in a block to the user's own line and column", async () => {
    const thrower = `import { renderToString } from 'react-dom/server';\nimport { Row } from './row';\nrenderToString(<Row />);`;
    app.write('src/throws.jsx', thrower);
    await build({ loader: {}, entries: { server: './src/throws.jsx' } });
    const column = app.read('src/row.tsx').split('\n')[5].indexOf('toFixed') + 1;
    expect((await evaluate("require('./dist/server.js')")).stderr).toContain(`src/row.tsx:6:${column})`);
  });

  test('adds what Fast Refresh needs in development only', async () => {
    const entries = { development: './src/row.tsx' };
    await build({ loader: {}, entries, mode: 'development' });
    expect(app.read('dist/development.js')).toContain('("src/row.tsx")');
    await build({ loader: {}, entries });
    expect(app.read('dist/development.js')).not.toContain('("src/row.tsx")');
  });

  test('leaves a file that is imported as text as it was written', async () => {
    app.write('src/text.js', "export { default } from './row.tsx?text';");
    await build({ plugins: [{}], entries: { server: './src/text.js' } });
    expect((await evaluate("require('./dist/server.js').default")).stdout.trim()).toBe(app.read('src/row.tsx').trim());
  });

  test("fails the build for a wrong block() even when silent, and leaves a syntax error to the app's parser", async () => {
    app.write('src/wrong.jsx', "import { block } from 'next-blocks';\nexport default block(<p />);");
    app.write('src/broken.jsx', "import { block } from 'next-blocks';\nexport default block(() => <p>);");
    const { errors } = await build({
      loader: { log: false },
      entries: { a: './src/wrong.jsx', b: './src/broken.jsx' },
    });
    expect(errors).toEqual([
      expect.stringMatching(/src\/wrong\.jsx:2:\d+ \[block-element\].*not block\(<Card \/>\)\.\s*$/),
      expect.stringMatching(/from \.\/jsx-loader\.cjs[^]*Syntax Error/),
    ]);
  });

  test('gives warnings to webpack, and names a misspelt option', async () => {
    const entries = { server: './src/deep.jsx' };
    expect((await build({ loader: {}, entries })).warnings).toEqual([expect.stringContaining('[file-too-deep]')]);
    expect((await build({ loader: { log: false }, entries })).warnings).toEqual([]);
    expect((await build({ loader: { lgo: 1 }, entries })).errors).toEqual([expect.stringContaining("property 'lgo'")]);
  });
});

describe('BlocksPlugin', () => {
  const files = ['./src/deep.jsx', './src/list.tsx'];
  const warning = expect.stringMatching(/warning: src\/deep\.jsx:1:1 \[file-too-deep\]/);
  const summary = expect.stringMatching(/^\[next-blocks\] 2 components \(.*\), 1 list \(/);

  test('names a misspelt option', () => {
    expect(() => new BlocksPlugin({ atuo: true })).toThrow("unknown property 'atuo'");
  });

  test('prints a warning and the summary once, for two compilers and two plugins', async () => {
    expect((await build({ plugins: [{}, {}], entries: { a: files, b: files } })).log).toEqual([warning, summary]);
  });

  test("says the same from webpack's cache, which new options set aside", async () => {
    const how = { cache: true, entries: { server: files } };
    await build({ ...how, plugins: [{}] });
    expect(await build({ ...how, plugins: [{}] })).toMatchObject({ built: 0, log: [warning, summary] });

    const { log } = await build({ ...how, plugins: [{ log: 'info' }] });
    expect(log).toContainEqual(expect.stringMatching(/src\/list\.tsx:5:\d+ List: /));
    expect(log).toContainEqual(expect.stringMatching(/src\/list\.tsx:10:\d+ list in List: /));
    expect(log).toContainEqual(expect.stringMatching(/src\/row\.tsx:3:\d+ Row: /));
    expect((await build({ ...how, plugins: [{ log: false }] })).log).toEqual([]);
  });

  test("an edit to a row sets its importer's cached code aside", async () => {
    addDesignSystem(app);
    const how = { cache: true, entries: { server: './board/board.jsx' }, plugins: [{ auto: true, log: 'info' }] };
    const compiled = expect.stringMatching(/list in Lines: compiled$/);
    expect((await build(how)).log).toContainEqual(compiled);
    giveLineAHook(app);
    expect((await build(how)).log).not.toContainEqual(compiled);
  });

  test('NEXT_BLOCKS=off compiles nothing, with no stale cache either way', async () => {
    const isCompiled = async (env) => {
      await build({ cache: true, entries: { server: files }, plugins: [{}] }, env);
      return /function _\w+\(values/.test(app.read('dist/server.js'));
    };
    expect([await isCompiled(), await isCompiled({ NEXT_BLOCKS: 'off' }), await isCompiled()]).toEqual([
      true,
      false,
      true,
    ]);
  });
});
