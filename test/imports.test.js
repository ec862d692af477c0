// The linter refuses cycles between files. This holds folders to the order of docs/architecture.md.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const src = path.join(__dirname, '../src');
const LAYERS = [
  /^(next|vite|cli)\//,
  /^webpack-loader\//,
  /^build\//,
  /^compiler\/(index|transform|compile-file|decisions)/,
  /^compiler\/(blocks|sharing|server-lists|macro)\//,
  /^compiler\/output\//,
  /^compiler\/survey\//,
  /^compiler\/prove\//,
  /^compiler\//,
  /^runtime\/(index|internal|million)/,
  /^runtime\/api\//,
  /^runtime\/(blocks|server-lists|sharing|standalone)\//,
  /^runtime\/(react|html)\//,
  /^runtime\/dom\//,
  /^rules\//,
];
const layerOf = (file) => LAYERS.findIndex((layer) => layer.test(file));

const imports = readdirSync(src, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replaceAll('\\', '/'))
  .flatMap((file) =>
    [...readFileSync(path.join(src, file), 'utf8').matchAll(/^(?:import|export|\})[^'=\n]* from '(.*?)'/gm)].map(
      ([, name]) => ({ file, name, target: name[0] === '.' && path.posix.join(file, '..', name) }),
    ),
  );

test('imports run one way', () => {
  expect(imports.length).toBeGreaterThan(300);
  expect(imports.filter(({ file }) => layerOf(file) < 0)).toEqual([]);
  expect(imports.filter(({ file, target }) => target && layerOf(target) < layerOf(file))).toEqual([]);
});

test('no way imports a sibling', () => {
  const wayOf = (file) => /^(?:compiler|runtime)\/(blocks|sharing|server-lists|macro|standalone)\//.exec(file)?.[1];
  const betweenWays = imports.filter(({ file, target }) => wayOf(file) && target && wayOf(target));
  expect(betweenWays.length).toBeGreaterThan(100);
  expect(betweenWays.filter(({ file, target }) => wayOf(file) !== wayOf(target))).toEqual([]);
});

test('the compiler and the runtime have only the rules in common', () => {
  expect(
    imports.filter(({ file, target }) => !file.startsWith('runtime/') && String(target).startsWith('runtime/')),
  ).toEqual([]);
});

test('the runtime needs only React, and the engine not even that', () => {
  const outside = imports.filter(({ file, target }) => file.startsWith('runtime/') && !target);
  expect(outside.filter(({ name }) => !/^react(-dom)?($|\/)/.test(name))).toEqual([]);
  expect(outside.filter(({ file }) => /^runtime\/(dom|html|standalone)\//.test(file))).toEqual([]);
});
