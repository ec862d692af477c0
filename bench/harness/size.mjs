import { gzipSync } from 'node:zlib';
import { parseAsync } from '@babel/core';
import { bundle } from './bundle.mjs';
import { sides } from './plan.mjs';

const appOf = (folder, side) => `export { default } from './workloads/${folder}/${side.source}';`;

async function kilobytesOf(entry, side) {
  const code = await bundle(entry, side, { format: 'esm', external: ['react', 'react-dom'] });
  return gzipSync(code, { level: 9 }).length / 1000;
}

/** The runtime and the compiled code together. */
const addedBy = async (folder, side) =>
  (await kilobytesOf(appOf(folder, side), side)) - (await kilobytesOf(appOf(folder, sides.react), sides.react));

/** A module that exports just what a workload's compiled app imports from next-blocks. */
async function importsOf(folder, side) {
  const page = await bundle(appOf(folder, side), side, { format: 'esm', packages: 'external' });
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
  const everyHelper = "export { block, For } from 'next-blocks'; export * from 'next-blocks/internal';";
  const timings = {
    'block-page': [{ kilobytes: await addedBy('table', side) }],
    'sharing-runtime': [{ kilobytes: await kilobytesOf(await importsOf('data-table', sides.auto), side) }],
    'every-helper': [{ kilobytes: await kilobytesOf(everyHelper, side) }],
  };
  return { round: async () => ({ timings }), close() {} };
}
