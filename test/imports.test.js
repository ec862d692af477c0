// The linter refuses cycles between files. This holds folders to the order of docs/architecture.md.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const src = path.join(__dirname, '../src');
const LAYERS = [
  /^(next|vite|cli)\//,
  /^webpack-loader\//,
  /^build\//,
  /^compiler\/(index|transform|compile-file)/,
  /^compiler\/emit\//,
  /^compiler\/(analyse|macro)\//,
  /^compiler\/facts\//,
  /^compiler\//,
  /^runtime\/(index|internal|million)/,
  /^runtime\/api\//,
  /^runtime\/(islands|server-lists|standalone)\//,
  /^runtime\/share\//,
  /^runtime\/html\//,
  /^runtime\/(dom\/|contract)/,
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

test('the runtime needs only React, and the engine not even that', () => {
  const outside = imports.filter(({ file, target }) => file.startsWith('runtime/') && !target);
  expect(outside.filter(({ name }) => !/^react(-dom)?($|\/)/.test(name))).toEqual([]);
  expect(outside.filter(({ file }) => /^runtime\/(dom|html|standalone)\//.test(file))).toEqual([]);
});
