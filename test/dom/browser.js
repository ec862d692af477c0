import esbuild from 'esbuild';
import { launchBrowser } from '../support/browser.mjs';

/** Gives each test a new page, on which the exports of `file` are globals. An error on the page fails the test. */
export function usePage(file) {
  const current = {};
  let browser, script, errors;
  beforeAll(async () => {
    browser = await launchBrowser();
    const { outputFiles } = await esbuild.build({
      stdin: { contents: `import * as all from '${file}'; Object.assign(window, all);`, resolveDir: __dirname },
      define: { 'process.env.NODE_ENV': '"production"' },
      jsx: 'automatic',
      jsxImportSource: 'next-blocks/dom',
      bundle: true,
      write: false,
    });
    script = outputFiles[0].text;
    current.page = await browser.newPage({ offline: true });
    current.page.on('pageerror', (error) => errors.push(error.message));
  });
  beforeEach(async () => {
    errors = [];
    await current.page.goto('about:blank');
    await current.page.evaluate(script);
  });
  afterEach(() => expect(errors).toEqual([]));
  afterAll(() => browser?.close());
  return current;
}
