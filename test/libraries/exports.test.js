// Holds the catalogue's names and ranges against the installed packages.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import semver from 'semver';
import { classNames } from '../../src/compiler/prove/catalogue/class-names.ts';
import { libraries } from '../../src/compiler/prove/catalogue/index.ts';
import { packageNameOf } from '../../src/compiler/prove/packages.ts';
import { createProject } from '../support/project.js';
import otherVersions from './other-versions.json';

const { devDependencies } = JSON.parse(readFileSync(path.join(__dirname, 'package.json'), 'utf8'));
const pinned = { ...devDependencies, next: require('next/package.json').version };
const libraryOf = (module) => libraries.find(({ modules }) => packageNameOf(modules[0]) === packageNameOf(module));

test('every range holds a version that the scenes are played on, and every such version is in its range', () => {
  const outside = libraries.flatMap(({ modules, versions }) => {
    const name = packageNameOf(modules[0]);
    const tested = [pinned, ...Object.values(otherVersions)].flatMap((set) => set[name] ?? []);
    const inRange = tested.filter((version) => semver.satisfies(version, versions, { includePrerelease: true }));
    // TanStack Table 8 has no component to list.
    return inRange.length >= (name === '@tanstack/react-table' ? 1 : tested.length || 1) ? [] : name;
  });
  expect(outside).toEqual([]);
});

// The scenes play one icon of each set. It speaks for the others if they too are stateless pictures.
test.each([
  '@heroicons/react/24/outline',
  '@radix-ui/react-icons',
  '@remixicon/react',
  '@tabler/icons-react',
  'lucide-react',
  'react-icons/go',
])('every export of %s that is listed is an icon', (module) => {
  const [pattern] = libraryOf(module).steady;
  const icons = new Set(
    Object.entries(require(module)).flatMap(([name, value]) => (pattern.test(name) ? [value] : [])),
  );
  expect(icons.size).toBeGreaterThan(200);
  const isIcon = (Icon) =>
    !/\buse(State|Ref|\w*Effect)/.test(Icon.render ?? Icon) &&
    renderToStaticMarkup(createElement(Icon)).startsWith('<svg');
  expect([...icons].filter((Icon) => !isIcon(Icon))).toEqual([]);
});

test("lucide's table holds only icons that it exports by name, and cannot be changed", () => {
  const { icons, ...named } = require('lucide-react');
  expect(Object.keys(icons).filter((name) => icons[name] !== named[name])).toEqual([]);
  expect([Object.isFrozen(icons), Object.getPrototypeOf(icons)]).toEqual([true, null]);
});

// Loading these ten thousand modules would take a minute.
test('every export of @mui/icons-material is made by createSvgIcon', () => {
  const folder = path.dirname(require.resolve('@mui/icons-material/Add'));
  const files = readdirSync(folder).filter((name) => /^[A-Z]\w*\.js$/.test(name));
  const isIcon = (name) =>
    /exports\.default = \(0, _createSvgIcon\.default\)\(/.test(readFileSync(path.join(folder, name), 'utf8'));
  expect(files.length).toBeGreaterThan(200);
  expect(files.filter((name) => !isIcon(name))).toEqual([]);
});

test('every icon of Phosphor only hands its shapes to the one base', () => {
  const dist = path.join(path.dirname(require.resolve('@phosphor-icons/react/package.json')), 'dist');
  const files = ['csr', 'ssr'].flatMap((folder) =>
    readdirSync(path.join(dist, folder)).flatMap((name) =>
      /^[A-Z]\w*\.es\.js$/.test(name) ? path.join(dist, folder, name) : [],
    ),
  );
  const icon = /forwardRef\(\(\w+, \w+\) => [^;]*createElement\(\w+, \{ ref: \w+, \.\.\.\w+, weights: \w+ \}\)\);/;
  expect(files.length).toBeGreaterThan(200);
  expect(files.filter((file) => !icon.test(readFileSync(file, 'utf8')))).toEqual([]);
});

test('the listed class helpers give the same for the same arguments, and leave them alone', () => {
  const given = Object.freeze(['p-1 p-2', Object.freeze(['m-1'])]);
  const factoryArguments = { cva: ['p-1', {}], extendTailwindMerge: [{}], tv: [{ base: 'p-1' }] };
  const helpers = classNames.flatMap(({ modules: [module], pure = [], pureFactories = [] }) => [
    ...pure.map((name) => (name === 'default' ? require(module) : require(module)[name])),
    ...pureFactories.map((name) => require(module)[name](...factoryArguments[name])),
  ]);
  expect(helpers).toHaveLength(9);
  for (const helper of helpers) {
    const first = helper(...given);
    helper('p-3');
    expect([first, helper(...given)]).toEqual([expect.stringContaining('p-'), first]);
  }
});

test.each([
  ['radix-ui', '{ Checkbox }', 'Checkbox.Root', '1.4.3', true],
  ['radix-ui', '{ Checkbox }', 'Checkbox.Root', '1.0.1', false],
  ['radix-ui', '{ Checkbox }', 'Checkbox.Root', '2.0.0', false],
  ['radix-ui', '{ Tabs }', 'Tabs.Content', '1.4.3', false],
  ['@radix-ui/react-checkbox', '{ Checkbox }', 'Checkbox', '1.0.4', true],
  ['@radix-ui/react-checkbox', '{ Checkbox }', 'Checkbox', '0.1.5', false],
  ['lucide-react', '{ Star }', 'Star', '0.263.1', true],
  ['lucide-react', '{ Star }', 'Star', '0.105.0', false],
  ['@mui/material', '{ Chip }', 'Chip', '5.15.0', true],
  ['@mui/material', '{ Checkbox }', 'Checkbox', '5.15.0', false],
  ['@mui/material/Chip', 'Tag', 'Tag', '7.0.0', true],
  ['@mui/material/Chip', 'Tag', 'Tag', '5.14.0', false],
  ['@mui/material/Popover', 'Popover', 'Popover', '7.0.0', false],
  ['next/link', 'Link', 'Link', '15.2.0-canary.3', true],
  ['next/link', 'Link', 'Link', '13.5.6', false],
  ['next/link', 'Link', 'Link', '17.0.0-canary.1', false],
])('from %s, import %s gives a %s that in version %s is steady: %s', (module, imported, tag, version, isSteady) => {
  const name = packageNameOf(module);
  const project = createProject({
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }),
    [`node_modules/${name}/index.js`]: '',
    [`node_modules/${module}.js`]: '',
    'list.jsx': `import ${imported} from '${module}';
      export const List = ({ items }) => <ul>{items.map((item) => <li key={item.id}><${tag} id={item.id} /></li>)}</ul>;`,
  });
  const { decisions } = project.compile('list.jsx', { auto: true });
  const unsteady = new Set(decisions.flatMap((decision) => decision.unsteady ?? []).map((one) => one.name));
  expect([...unsteady]).toEqual(isSteady ? [] : [tag]);
});
