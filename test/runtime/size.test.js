// What a browser downloads of the runtime, minified and gzipped.
import { gzipSync } from 'node:zlib';
import esbuild from 'esbuild';
import { compile } from '../support/compile.js';

const PAGE = `import { block } from 'next-blocks';
  export const List = block(({ items }) => <ul>{items.map((item) => <li key={item}><b>{item}</b></li>)}</ul>);`;

async function bundle(conditions) {
  const { outputFiles, metafile } = await esbuild.build({
    stdin: { contents: compile(PAGE).code, loader: 'tsx', resolveDir: __dirname },
    conditions: ['module', ...conditions],
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['react', 'react-dom'],
    format: 'esm',
    jsx: 'automatic',
    bundle: true,
    metafile: true,
    minify: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  return { files, bytes: gzipSync(outputFiles[0].text, { level: 9 }).length };
}

test('a page with a block gets only what it runs, and does not grow', async () => {
  const { files, bytes } = await bundle([]);
  expect(files).toContainEqual(expect.stringContaining('dom/template.mjs'));
  expect(files.filter((file) => /runtime\/(html|api|standalone)\/|development|for-rows|call-list/.test(file))).toEqual(
    [],
  );
  expect(bytes).toBeLessThan(17_000);
});

test.each(['edge-light', 'workerd'])('%s, which also claims to be a browser, gets the HTML writer', async (runtime) => {
  expect((await bundle([runtime])).files).toContainEqual(expect.stringContaining('html/html.mjs'));
});
