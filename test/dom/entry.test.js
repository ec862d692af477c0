import { buildSync } from 'esbuild';

function filesBundledFor(contents) {
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: __dirname },
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
  });
  return Object.keys(metafile.inputs);
}

test('imports on a server, where blocks can be declared too', () => {
  const { block } = require('next-blocks/dom');
  const { jsx } = require('next-blocks/dom/jsx-runtime');
  expect(block((props) => jsx('p', { children: props.text }))({ text: 'a' }).firstNode()).toBeUndefined();
});

test('bundles without React', () => {
  const files = filesBundledFor(`export * from 'next-blocks/dom'; export * from 'next-blocks/dom/jsx-runtime';`);
  expect(files.filter((file) => file.includes('template-node'))).toHaveLength(1);
  expect(files.filter((file) => file.includes('react'))).toEqual([]);
});

test('is no part of what React users bundle', () => {
  const files = filesBundledFor(`export * from 'next-blocks'; export * from 'next-blocks/internal';`);
  expect(files.filter((file) => file.includes('template-node'))).toHaveLength(1);
  expect(files.filter((file) => file.includes('standalone'))).toEqual([]);
});
