// Holds the catalogue's names and ranges against the installed packages.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import semver from 'semver';
import { findImpure } from './harness/functions.js';
import { libraries, packageOf, versionIn } from './harness/installed.js';

const libraryOf = (module) => libraries.find((library) => module.startsWith(packageOf(library)));

test('every package in the catalogue is installed here, in a version of its range', () => {
  const outside = [...new Set(libraries.map(packageOf))].filter(
    (name) => !semver.satisfies(versionIn(__dirname, name), libraries.find((one) => packageOf(one) === name).versions),
  );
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

test('the listed functions give the same at another time and with other options, and leave their arguments alone', () => {
  expect(libraries.flatMap((library) => findImpure(require, library))).toEqual([]);
});

test('that check finds what reads the clock or the default options, and what gives an object', () => {
  const pure = ['format', 'formatDistanceToNow', 'startOfWeek', 'parseISO'];
  expect(findImpure(require, { modules: ['date-fns'], pure, givesPrimitive: ['parseISO'] })).toEqual([
    'format of date-fns gives two results',
    'formatDistanceToNow of date-fns gives two results',
    'startOfWeek of date-fns gives two results',
    'parseISO of date-fns gives an object',
  ]);
});
