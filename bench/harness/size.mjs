import { gzipSync } from 'node:zlib';
import { parseAsync } from '@babel/core';
import { bundle } from './bundle.mjs';
import { sides } from './plan.mjs';

const react = ['react', 'react-dom'];

/** A module that exports just what a workload's compiled app imports from next-blocks. */
async function importsOf(folder, side) {
  const entry = `export { default } from './workloads/${folder}/${side.source}';`;
  const page = await bundle(entry, side, { format: 'esm', packages: 'external' });
  const { program } = await parseAsync(page, { configFile: false, babelrc: false });
  const lines = program.body
    .filter((node) => node.type === 'ImportDeclaration' && node.source.value.startsWith('next-blocks'))
    .flatMap(({ source, specifiers }) => specifiers.map(({ imported }) => [imported?.name ?? '*', source.value]))
    .map(
      ([name, from], index) => `export ${name === '*' ? `* as _${index}` : `{ ${name} as _${index} }`} from '${from}';`,
    );
  return lines.join('\n');
}

export async function openForSize(_workload, side) {
  async function sizeOf(entry) {
    const code = await bundle(entry, side, { format: 'esm', external: react });
    return [{ kilobytes: gzipSync(code, { level: 9 }).length / 1000 }];
  }
  const timings = {
    'block-page': await sizeOf(await importsOf('table', side)),
    'sharing-page': await sizeOf(await importsOf('data-table', sides.auto)),
    'every-helper': await sizeOf("export { block, For } from 'next-blocks'; export * from 'next-blocks/internal';"),
  };
  return { round: async () => ({ timings }), close() {} };
}
