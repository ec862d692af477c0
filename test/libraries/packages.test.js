// Which installed packages the catalogue speaks for.
import { tmpdir } from 'node:os';
import {
  entriesFor,
  findUntrustedPackages,
  isAmong,
  packageNameOf,
  readVersion,
} from '../../src/compiler/prove/packages.ts';
import { createProject } from '../support/project.js';

test.each([
  ['radix-ui', 'Checkbox.Root', '1.4.3', true],
  ['radix-ui', 'Checkbox.Root', '1.0.1', false],
  ['radix-ui', 'Checkbox.Root', '1.11.0', false],
  ['radix-ui', 'Tabs.Content', '1.4.3', false],
  ['@radix-ui/react-checkbox', 'Checkbox', '1.0.4', true],
  ['@radix-ui/react-checkbox', 'Checkbox', '1.4.99', true],
  ['@radix-ui/react-checkbox', 'Checkbox', '1.5.0-rc.1', false],
  ['lucide-react', 'Star', '0.263.1', true],
  ['lucide-react', 'Star', '0.105.0', false],
  ['next/link', 'default', '15.2.0-canary.3', true],
  ['next/link', 'default', '13.5.6', false],
  ['next/link', 'default', undefined, false],
])('in %s, %s of version %s is steady: %s', (specifier, name, version, isSteady) => {
  expect(entriesFor({ specifier, name, version }).some(({ steady }) => isAmong(steady, name))).toBe(isSteady);
});

const MENU = '@radix-ui/react-dropdown-menu';
const manifestOf = (name) => `node_modules/${name}/package.json`;

/** An app in a workspace, with a menu that depends on `@radix-ui/react-menu`. */
function install(files, version = '2.1.16') {
  const packages = [
    { name: MENU, version, dependencies: { '@radix-ui/react-menu': '2.1.16' } },
    { name: '@radix-ui/react-menu', version: '2.1.16', dependencies: { [MENU]: '*' } },
    { name: 'lucide-react', version: '0.562.0' },
    { name: 'left-pad', version: '1.3.0' },
  ];
  const dependencies = { [MENU]: '*', 'lucide-react': '*', 'left-pad': '*', vaul: '*' };
  const all = {
    'app/package.json': { dependencies },
    ...Object.fromEntries(packages.map((manifest) => [`app/${manifestOf(manifest.name)}`, manifest])),
    ...files,
  };
  const texts = Object.entries(all).map(([name, content]) => [
    name,
    typeof content === 'string' ? content : JSON.stringify(content, null, 2),
  ]);
  const { pathOf } = createProject(Object.fromEntries(texts), tmpdir());
  return {
    versionOf: (specifier) => readVersion(pathOf(`app/${manifestOf(packageNameOf(specifier))}`), specifier),
    untrusted: findUntrustedPackages(pathOf('app')),
  };
}

test('a version outside the range is named, with the range', () => {
  expect(install({}).untrusted).toEqual([]);
  expect(install({}, '2.9.0').untrusted).toEqual([{ name: MENU, version: '2.9.0', tested: '2.0.6 - 2.3' }]);
});

describe.each([MENU, '@radix-ui/react-menu'])('with a patch for %s', (patched) => {
  const file = `${patched.replace('/', '+')}+2.1.16`;
  const yarn = `patch:${patched}@npm%3A2.1.16#~/.yarn/patches/menu.patch`;

  test.each([
    ['patch-package', { [`app/patches/${file}.patch`]: '' }],
    ['patch-package, in a sequence', { [`patches/${file}+001+focus.dev.patch`]: '' }],
    ['patch-package, below another package', { [`patches/@acme+ui++${file}.patch`]: '' }],
    [
      'patch-package, in a folder of its own',
      { 'package.json': { scripts: { postinstall: 'patch-package --patch-dir fixes' } }, [`fixes/${file}.patch`]: '' },
    ],
    ['pnpm', { 'package.json': { pnpm: { patchedDependencies: { ms: 'a.patch', [patched]: 'b.patch' } } } }],
    [
      "pnpm's workspace file",
      { 'pnpm-workspace.yaml': `patchedDependencies:\r\n  ms: a.patch\r\n\r\n  '${patched}@2.1.16': b.patch\r\n` },
    ],
    ['Bun', { 'package.json': JSON.stringify({ patchedDependencies: { [`${patched}@2.1.16`]: 'b.patch' } }) }],
    ['Yarn', { 'package.json': { resolutions: { [patched]: yarn } } }],
    ["Yarn's lockfile", { 'yarn.lock': `"${patched}@${yarn}":\n  version: 2.1.16\n` }],
  ])('from %s, the menu is not trusted', (_tool, files) => {
    const { versionOf, untrusted } = install(files);
    expect([versionOf(MENU), versionOf('lucide-react')]).toEqual([undefined, '0.562.0']);
    expect(untrusted).toEqual([{ name: MENU, version: '2.1.16', tested: '2.0.6 - 2.3', patched }]);
  });
});

test('patches for other packages, and settings beside the list of patches, change nothing', () => {
  const { versionOf, untrusted } = install({
    'patches/left-pad+1.3.0.patch': '',
    'patches/lucide-react++ms+2.0.0.patch': '',
    'app/patches': 'A file, not a folder.',
    'package.json': { patchedDependencies: { ms: 'a.patch' }, dependencies: { 'lucide-react': '*' } },
    'pnpm-workspace.yaml': 'patchedDependencies:\n  ms: a.patch\ncatalog:\n  lucide-react: 0.562.0\n',
  });
  expect([versionOf(MENU), versionOf('lucide-react'), untrusted]).toEqual(['2.1.16', '0.562.0', []]);
});
