import { transform } from 'next-blocks/compiler';
import { BuildLog, toFileReport } from '../../src/build/log/build-log.ts';
import { createFileFilter } from '../../src/build/files/file-filter.ts';
import { toCompilerOptions, toSettings } from '../../src/build/options/settings.ts';
import { contentPattern } from '../../src/build/files/source-files.ts';
import { createApp } from './support.js';

describe('checks', () => {
  test.each([
    [{ atuo: true }, "unknown property 'atuo'"],
    [{ auto: { treshold: 0.5 } }, "options.auto has an unknown property 'treshold'"],
    [{ filter: { exlude: [] } }, "options.filter has an unknown property 'exlude'"],
    [{ auto: 'yes' }, 'options.auto should be'],
    [{ auto: { threshold: 5 } }, 'options.auto.threshold should be >= 0 and <= 1'],
    [{ auto: { threshold: -1 } }, 'options.auto.threshold should be >= 0'],
    [{ auto: { threshold: NaN } }, 'options.auto.threshold should be'],
    [{ auto: { skip: 'Row' } }, 'options.auto.skip should be an array'],
    [{ auto: { skip: [1] } }, 'options.auto.skip[0] should be'],
    [{ filter: { include: [() => true] } }, 'options.filter.include[0] should be'],
    [{ filter: { exclude: '' } }, 'options.filter.exclude should be'],
    [{ steady: ['recharts'] }, 'options.steady should be an object'],
    [{ steady: { packages: [/charts/] } }, 'options.steady.packages[0] should be'],
    [{ steady: { component: [] } }, "options.steady has an unknown property 'component'"],
    [{ log: 'verbose' }, 'options.log should be'],
    [{ telemetry: 'no' }, 'options.telemetry should be'],
    [true, 'options should be an object'],
    [null, 'options should be an object'],
    [[], 'must be an object'],
    [{ steady: { packages: ['@acme/*'] } }, "'@acme/*' in options.steady.packages is not a package's name"],
    [{ steady: { packages: ['@acme/icons/'] } }, "'@acme/icons/' in options.steady.packages ends in a slash"],
    [{ steady: { packages: ['./ui'] } }, "'./ui' in options.steady.packages is not"],
    [{ steady: { packages: ['icons@2'] } }, "'icons@2' in options.steady.packages is not"],
    [{ steady: { components: ['/Price$/'] } }, "'/Price$/' in options.steady.components is a RegExp in quotes"],
    [{ auto: { skip: ['Chart*'] } }, "'Chart*' in options.auto.skip is not a component's name"],
    [{ auto: { skip: ['<Chart />'] } }, "is not a component's name"],
    [{ filter: { exclude: '/\\.stories\\./' } }, 'in options.filter.exclude is a RegExp in quotes'],
    [{ filter: { include: ['**/*.{ts,tsx'] } }, 'in options.filter.include has a bracket with no partner'],
  ])('%j is refused', (options, message) => {
    expect(() => toSettings(options)).toThrow(message);
  });

  test("Million's options are accepted, and only mute has an effect", () => {
    const million = { rsc: true, server: true, mode: 'react', hmr: true, optimize: true, telemetry: false };
    expect(toSettings({ ...million, auto: { rsc: true } })).toEqual(toSettings({ auto: true }));
    expect(toSettings({ mute: true }).log).toBe(false);
    expect(toSettings({ mute: 'info' }).log).toBe(true);
    expect(toSettings({ mute: true, log: 'info' }).log).toBe('info');
  });
});

describe('settings', () => {
  test('are pure JSON, from which the RegExps come back', () => {
    const options = {
      auto: { threshold: undefined, skip: ['Row', /^icon/i] },
      filter: { include: /a/ },
      log: undefined,
    };
    const settings = toSettings(options);
    const copy = JSON.parse(JSON.stringify(settings));
    expect(copy).toStrictEqual(settings);
    expect(toCompilerOptions(copy).auto).toStrictEqual({ skip: ['Row', /^icon/i] });
  });

  test('keep a threshold of 0, and leave auto mode off by default', () => {
    expect(toCompilerOptions(toSettings({ auto: { threshold: 0 } })).auto.threshold).toBe(0);
    expect(toCompilerOptions(toSettings()).auto).toBe(false);
  });

  test.each([
    ["import { block } from 'next-blocks';", true, true],
    ['import { For } from "million/react-server";', true, true],
    ['export default () => <hr />;', false, true],
    ['export default () => <>text</>;', false, true],
    ['export const less = (a, b) => a < b;', false, false],
  ])('the content check of %s', (source, explicit, auto) => {
    expect(contentPattern(toSettings()).test(source)).toBe(explicit);
    expect(contentPattern(toSettings({ auto: true })).test(source)).toBe(auto);
  });
});

describe.each([
  ['/home/me/my [old] site (2)/web', '/'],
  ['C:\\Users\\me\\my [old] site (2)\\web', '\\'],
])('the filter in %s', (root, separator) => {
  const absolute = (file) =>
    (file.startsWith('../') ? `${root.slice(0, -4)}/${file.slice(3)}` : `${root}/${file}`).replaceAll('/', separator);
  const accepts = (filter, file, packages = []) =>
    createFileFilter({ ...toSettings({ filter }), packages }, root)(absolute(file));

  test.each([
    ['**/*.tsx', 'app/page.tsx', 'app/page.jsx'],
    ['**/*.tsx', '../ui/.hidden/row.tsx', '../ui/row.js'],
    ['../ui/**', '../ui/row.tsx', 'ui/row.tsx'],
    ['./app/**/*.[jt]sx', 'app/a b/page.jsx', 'src/app/page.jsx'],
    ['app/legacy/', 'app/legacy/deep/page.tsx', 'app/legacy-2/page.tsx'],
    ['app/[slug]/**', 'app/[slug]/page.tsx', 'app/s/page.tsx'],
    ['app/[[...all]]/*.tsx', 'app/[[...all]]/page.tsx', 'app/a/page.tsx'],
    ['pages/[id].{jsx,tsx}', 'pages/[id].tsx', 'pages/i.tsx'],
    ['app/(shop)/@modal/(.)photo/**', 'app/(shop)/@modal/(.)photo/page.tsx', 'app/shop/@modal/.photo/page.tsx'],
    ['app/{(a),(b)}/**', 'app/(b)/page.tsx', 'app/b/page.tsx'],
    ['ui/[A-Z]*.tsx', 'ui/Row.tsx', 'ui/row.tsx'],
    ['!**/*.test.tsx', 'row.tsx', 'app/row.test.tsx'],
    [absolute('app/**'), 'app/page.tsx', 'ui/page.tsx'],
    [/^app\//, 'app/page.tsx', 'src/app/page.tsx'],
    [/\/app\//, 'app/page.tsx', 'myapp/page.tsx'],
    [/OLD/i, 'old/page.tsx', 'app/page.tsx'],
  ])('%s matches %s and not %s', (pattern, match, other) => {
    expect([match, other].map((file) => accepts({ include: pattern }, file))).toEqual([true, false]);
    expect([match, other].map((file) => accepts({ exclude: [pattern] }, file))).toEqual([false, true]);
  });

  test('exclude wins over include, and an empty include is no include', () => {
    expect(accepts({ include: 'app', exclude: /page/ }, 'app/page.tsx')).toBe(false);
    expect(accepts({ include: [], exclude: null }, 'app/page.tsx')).toBe(true);
    expect(accepts({ include: '.' }, 'app/page.tsx')).toBe(true);
  });

  test('a global RegExp gives the same answer twice', () => {
    const filter = createFileFilter(toSettings({ filter: { include: /^page/g } }), root);
    expect([filter(absolute('page.tsx')), filter(absolute('page.tsx'))]).toEqual([true, true]);
  });

  test.each([
    ['app/page.mdx', false],
    ['node_modules/lib/row.jsx', false],
    ['../node_modules/lib/row.jsx', false],
    ['node_modules/@acme/ui/row.jsx', true],
    ['node_modules/.pnpm/@acme+ui@1/node_modules/@acme/ui/row.jsx', true],
    ['node_modules/@acme/ui-kit/row.jsx', false],
    ['node_modules/@acme/ui/node_modules/lib/row.jsx', false],
  ])('with @acme/ui transpiled, %s gives %s whatever is included', (file, expected) => {
    expect(accepts({ include: '**' }, file, ['@acme/ui'])).toBe(expected);
  });
});

describe('the build log', () => {
  const outcomes = [
    { kind: 'component', outcome: 'compiled' },
    { kind: 'component', outcome: 'partly-compiled' },
    { kind: 'list', outcome: 'react' },
  ];
  const report = { file: 'a.jsx', warnings: ['careful'], details: [], outcomes };

  function createLog(options) {
    const lines = [];
    const print = (line) => lines.push(line);
    return { lines, log: new BuildLog(toSettings(options), { info: print, warn: print }) };
  }

  test('counts a file once, however many layers it is in', () => {
    const { lines, log } = createLog({ auto: true });
    log.printBuild([report, { ...report }], __dirname);
    expect(lines).toEqual([
      'careful',
      '[next-blocks] 2 components (1 compiled, 1 partly compiled), 1 list (1 left to React). ' +
        '`npx next-blocks report` says why.',
    ]);
  });

  test.each([
    ['a field in a block', 'block(() => <p><b /><input /></p>);', 0],
    ['children in a block', 'block(({ children }) => <p><b />{children}</p>);', 0],
    ['a block of an import, in auto mode', 'block(Other);', 0, { auto: true }],
    ['a block of an import', 'block(Other);', 1],
    ['a block that is called', 'const Card = block(() => <p><b /></p>); Card();', 1],
  ])('speaks only where an edit would help: %s', (_, code, count, options = {}) => {
    const source = `import { block } from 'next-blocks'; import { Other } from './other'; ${code}`;
    const result = transform(source, { filename: 'a.jsx', ...options });
    expect(toFileReport('a.jsx', result, toSettings(options)).details).toHaveLength(count);
  });

  test('names each entry that matches nothing, once', () => {
    const repo = createApp(null, {
      'package.json': '{ "workspaces": ["*"] }',
      'web/next.config.js': "const skip = ['Chrat'];",
      'web/app/(shop)/page.jsx':
        "import { Star as Icon } from '@acme/icons/solid';\nconst Größe = () => <Menu.Item />;",
      'ui/chart.jsx': 'export function Chart() {}',
      'docs/chart.stories.jsx': 'export function Chrat() {}',
    });
    const { lines, log } = createLog({
      auto: { skip: ['Chart', 'Chrat', 'Größe'] },
      steady: { packages: ['@acme/icons', '@acme/icon'], components: ['Star', 'Menu.Item', /^Ic/, /Price$/] },
      filter: { include: ['app/(shop)', 'src'], exclude: [/\.stories\./, '../ui'] },
    });
    for (let builds = 0; builds < 2; builds++)
      log.printBuild([{ ...report, file: '../ui/chart.jsx', warnings: [] }], repo.path('web'));
    repo.remove();
    expect(lines.slice(0, -1).map((line) => /warning: (.*)\. Mend/.exec(line)[1])).toEqual([
      "'Chrat' in options.auto.skip matches no component",
      "'@acme/icon' in options.steady.packages matches no import",
      '/Price$/ in options.steady.components matches no component',
      "'src' in options.filter.include matches no source file",
    ]);
  });

  test('repeats a warning only when it has come back', () => {
    const { lines, log } = createLog();
    for (const warnings of [['careful'], ['careful'], [], ['careful']]) log.printFile({ ...report, warnings });
    expect(lines).toEqual(['careful', 'careful']);
  });

  test('says what to do when there was nothing to compile', () => {
    const { lines, log } = createLog();
    log.printBuild([], __dirname);
    expect(lines).toEqual([expect.stringContaining('set auto: true')]);
  });
});
