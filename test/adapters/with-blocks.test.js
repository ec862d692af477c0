import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import withBlocksDefault, { withBlocks } from 'next-blocks/next';
import { createApp, repository, run } from './support.js';

const loader = require.resolve('next-blocks/loader');
const glob = '*.{js,jsx,mjs,ts,tsx,mts}';
const scratch = mkdtempSync(path.join(tmpdir(), 'next-blocks-'));
const context = { dev: false, isServer: false };
const baseWebpackConfig = () => ({ module: { rules: [{ test: /\.css$/ }] }, plugins: [] });
const turbopackSetup = (config) => config.turbopack.rules[glob][0].loaders[0].options.setup;

function deepFreeze(value) {
  if (typeof value === 'object') Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

function installNext(next, react = '19.0.0') {
  const app = path.join(scratch, next);
  for (const [name, version] of Object.entries({ next, react })) {
    mkdirSync(path.join(app, 'node_modules', name), { recursive: true });
    writeFileSync(path.join(app, 'node_modules', name, 'package.json'), JSON.stringify({ name, version }));
  }
  jest.spyOn(process, 'cwd').mockReturnValue(app);
}

afterEach(() => {
  jest.restoreAllMocks();
  delete process.env.TURBOPACK;
  delete process.env.NEXT_BLOCKS;
});
afterAll(() => rmSync(scratch, { recursive: true }));

test('is the named and the default export, and needs no arguments', () => {
  expect(withBlocksDefault).toBe(withBlocks);
  expect(turbopackSetup(withBlocks()).settings).toMatchObject({ auto: false, log: true });
});

test('gives an object, a function or a promise for the same', async () => {
  const config = (phase, { defaultConfig }) => ({ basePath: `${phase}/${defaultConfig.distDir}` });
  const args = ['/phase', { defaultConfig: { distDir: 'dist' } }];
  const expected = { basePath: '/phase/dist', webpack: expect.any(Function), turbopack: expect.any(Object) };
  expect(withBlocks(config(...args))).toMatchObject(expected);
  expect(withBlocks(config)(...args)).toMatchObject(expected);
  await expect(withBlocks(async (...given) => config(...given))(...args)).resolves.toMatchObject(expected);
  await expect(withBlocks(Promise.resolve(config(...args)))).resolves.toMatchObject(expected);
});

test('names a misspelt option at once, even for a config that comes later', () => {
  for (const config of [{}, () => ({}), Promise.resolve({})]) {
    expect(() => withBlocks(config, { fliter: {} })).toThrow("unknown property 'fliter'");
  }
});

test('says what is wrong with the config argument', () => {
  expect(() => withBlocks({ auto: true })).toThrow('withBlocks(nextConfig, { auto: … })');
  expect(() => withBlocks(null)).toThrow('It got null');
  expect(() => withBlocks(() => {})('phase', {})).toThrow('It got undefined');
});

test("runs the user's webpack(), and puts the loader where it sees the source first", () => {
  const ownRule = { test: /\.tsx$/, enforce: 'pre', loader: 'own' };
  const webpack = jest.fn((config) => ({ ...config, name: 'own', module: { rules: [ownRule] } }));
  const base = baseWebpackConfig();
  const result = withBlocks({ webpack }).webpack(base, context);
  expect(webpack.mock.calls).toEqual([[base, context]]);
  expect(result.name).toBe('own');
  expect(result.module.rules).toMatchObject([ownRule, { enforce: 'pre', use: [{ loader }] }]);
});

test.each([
  ['a rule', { loaders: ['own'], as: '*.js' }],
  ['a list of loaders', ['own', { loader: 'other', options: {} }]],
  ['a list of rules', [{ condition: 'browser', loaders: ['own'] }, { loaders: ['other'] }]],
])("keeps the user's Turbopack settings, with %s on the same glob", (_, own) => {
  const resolveAlias = { 'million/react': './mine.js', lodash: 'lodash-es' };
  const { turbopack } = withBlocks({ turbopack: { root: '/r', resolveAlias, rules: { '*.tsx': own, [glob]: own } } });
  expect(turbopack).toMatchObject({ root: '/r', resolveAlias });
  // With this alias in its cache, Turbopack hangs in the first build without withBlocks.
  expect(turbopack.resolveAlias).not.toHaveProperty(['next-blocks']);
  expect(turbopack.resolveAlias['million/react-server']).toBe('next-blocks/million');
  expect(turbopack.rules['*.tsx']).toBe(own);
  expect(turbopack.rules[glob]).toMatchObject([{ loaders: [{ loader }] }, ...[own].flat()]);
});

test('mutates neither the config nor the options', () => {
  process.env.TURBOPACK = '1';
  const config = {
    turbopack: { rules: { [glob]: ['own'] }, resolveAlias: {} },
    compiler: {},
    transpilePackages: ['ui'],
  };
  const options = { auto: { skip: ['Row'] }, filter: { include: ['app'] } };
  const result = withBlocks(deepFreeze(config), deepFreeze(options));
  expect(result.webpack(deepFreeze(baseWebpackConfig()), context).module.rules).toHaveLength(2);
  expect(result.transpilePackages).toContain('ui');
});

test('applied twice, gives one loader, one plugin and one summary, with the options of both', async () => {
  process.env.TURBOPACK = '1';
  const print = jest.spyOn(console, 'info').mockImplementation(() => {});
  const ownHook = jest.fn();
  const once = withBlocks({ compiler: { runAfterProductionCompile: ownHook } }, { auto: true, log: 'info' });
  const twice = withBlocks({ ...once }, { log: true });

  expect(twice.turbopack.rules[glob]).toHaveLength(1);
  expect(turbopackSetup(twice).settings).toMatchObject({ auto: { skip: [] }, log: true });
  const { module, plugins } = twice.webpack(baseWebpackConfig(), context);
  expect([module.rules.length, plugins.length]).toEqual([2, 1]);
  await twice.compiler.runAfterProductionCompile({ projectDir: scratch });
  expect(print).toHaveBeenCalledTimes(1);
  expect(ownHook.mock.calls).toEqual([[{ projectDir: scratch }]]);
});

test('gives the bundlers a hash that follows the options', () => {
  const hashOf = (options) => turbopackSetup(withBlocks({}, options)).hash;
  expect(hashOf({ auto: { skip: [/a/] } })).toBe(hashOf({ auto: { skip: [/a/] } }));
  expect(hashOf({ auto: { skip: [/a/] } })).not.toBe(hashOf({ auto: { skip: [/b/] } }));
});

test("the hash follows the runtime's code too, whose tables the compiler imports", async () => {
  const copy = createApp();
  for (const name of ['dist/cjs', 'package.json'])
    cpSync(path.join(repository, name), copy.path(name), { recursive: true });
  const hash = async () =>
    (await run(copy, ['-p', "require('./dist/cjs/webpack-loader/hash.js').buildHash({})"])).stdout;
  const before = await hash();
  copy.write('dist/cjs/rules/contract.js', `${copy.read('dist/cjs/rules/contract.js')}// changed`);
  const after = await hash().finally(copy.remove);
  expect([before, after]).toEqual([expect.stringMatching(/^\w{16}\n$/), expect.not.stringContaining(before)]);
});

test("under webpack, follows what a wrapper around it adds to Next's config", () => {
  const config = { transpilePackages: ['added'], pageExtensions: ['page.tsx'] };
  const { module } = withBlocks().webpack(baseWebpackConfig(), { ...context, config });
  expect(module.rules[1].use[0].options.setup.settings).toMatchObject({
    packages: ['added'],
    next: { pageExtensions: ['page.tsx'] },
  });
});

test("NEXT_BLOCKS=off adds no loader, keeps Million's imports working, and says so once", () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  process.env.NEXT_BLOCKS = 'off';
  const config = withBlocks({}, { auto: true });
  expect(config.turbopack).toEqual({
    resolveAlias: expect.objectContaining({ 'million/react': 'next-blocks/million' }),
  });
  expect(config.webpack(baseWebpackConfig(), context).module).toEqual(baseWebpackConfig().module);
  expect(warn.mock.calls).toEqual([['[next-blocks] NEXT_BLOCKS is off, so nothing is compiled.']]);
});

test.each([
  [{}, false],
  [{ reactCompiler: true }, true],
  [{ experimental: { reactCompiler: { panicThreshold: 'none' } } }, true],
  [{ reactCompiler: { compilationMode: 'annotation' } }, undefined],
])('tells the compiler whether React Compiler takes every component: %j', (config, expected) => {
  expect(turbopackSetup(withBlocks(config)).settings.next.hasReactCompiler).toBe(expected);
});

test('keeps its records out of a static export', () => {
  expect(turbopackSetup(withBlocks({ distDir: 'site' })).journal).toMatch(/^site\/cache\//);
  expect(turbopackSetup(withBlocks({ distDir: 'site', output: 'export' })).journal).toMatch(/^\.next\/cache\//);
});

describe("by the app's Next version", () => {
  test.each(['16.0.0', '17.1.0-canary.3'])('%s gets a rule with a condition', (version) => {
    installNext(version);
    expect(withBlocks().turbopack.rules[glob][0].condition).toEqual({
      all: [{ not: 'foreign' }, { content: expect.any(RegExp) }],
    });
  });

  test('15.5 gets a glob of its own, after the rules that take text, and keeps those under experimental.turbo', () => {
    installNext('15.5.4');
    const rules = { '*.svg': ['own'], '*.example.tsx': { loaders: ['raw-loader'], as: '*.js' } };
    const { turbopack } = withBlocks(withBlocks({ experimental: { turbo: { rules } } }));
    // @next/mdx replaces these, and Turbopack dies on a rule whose condition is gone.
    expect(turbopack).not.toHaveProperty('conditions');
    expect(Object.entries(turbopack.rules)).toEqual([
      ['*.example.tsx', rules['*.example.tsx']],
      [
        expect.stringMatching(/^\*\.\{js,/),
        { foreign: false, default: { loaders: [{ loader, options: expect.any(Object) }] } },
      ],
      ['*.svg', ['own']],
    ]);
  });

  test.each([
    ['16.2.1-canary.34', '19.0.0-rc-66855b96-20241106'],
    ['14.2.0-canary.5', '18.3.0-canary-14898b6a9-20240318'],
    ['15.5.4', '0.0.0-experimental-b1b0955f-20250901'],
  ])('%s with React %s is accepted', (version, react) => {
    installNext(version, react);
    expect(withBlocks().webpack(baseWebpackConfig(), context).module.rules).toHaveLength(2);
  });

  test.each([
    ['14.1.4', '18.3.1', 'next 14.1.4 is installed, and next-blocks needs 14.2 or later. Upgrade next'],
    ['14.2.1', '18.2.0', 'react 18.2.0 is installed, and next-blocks needs 18.3 or later. Upgrade react'],
  ])('%s with React %s is refused, unless NEXT_BLOCKS is off', (version, react, message) => {
    installNext(version, react);
    expect(() => withBlocks()).toThrow(message);
    process.env.NEXT_BLOCKS = 'off';
    expect(withBlocks({}, { log: false }).webpack(baseWebpackConfig(), context).module).toEqual(
      baseWebpackConfig().module,
    );
  });

  test('14 with webpack gets no key that it does not know', () => {
    installNext('14.2.35');
    expect(Object.keys(withBlocks())).toEqual(['webpack']);
  });

  test('an older Turbopack gets the aliases, and the user hears once that it cannot compile', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const resolveAlias = expect.objectContaining({
      'million/react': 'next-blocks/million',
      'million/react-server': 'next-blocks/million',
    });
    process.env.TURBOPACK = '1';
    installNext('14.2.35');
    expect(withBlocks({ experimental: { turbo: { root: '/r' } } }).experimental.turbo).toEqual({
      root: '/r',
      resolveAlias,
    });
    installNext('15.3.0');
    expect(withBlocks().turbopack).toEqual({ resolveAlias });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/Turbopack in Next 14\.2 cannot run .* Remove --turbo/)]]);
  });
});

test('switching off takes no alias away, as Turbopack can hang on one that is only in its cache', () => {
  const whileOn = withBlocks({}).turbopack.resolveAlias;
  process.env.NEXT_BLOCKS = 'off';
  try {
    expect(withBlocks({}, { log: false }).turbopack).toEqual({ resolveAlias: whileOn });
  } finally {
    delete process.env.NEXT_BLOCKS;
  }
});
