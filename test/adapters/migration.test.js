// What a Million user is told to write, checked against the built package.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createApp, repository, run } from './support.js';

const samplesIn = (language) =>
  Array.from(
    readFileSync(path.join(repository, 'docs/moving-from-million.md'), 'utf8').matchAll(/^```(\w+)\n([^]*?)^```$/gm),
  ).flatMap(([, found, code]) => (found === language ? [code] : []));

const millionUser = `
import { block, createRoot } from 'million/react';
import { For } from 'million/react-server';

const Row = block(({ name }: { name: string }) => <li>{name}</li>);
createRoot(document.body).render(<For each={['a']}>{(name) => <Row name={name} />}</For>);
// @ts-expect-error The props are checked, so the types are not just \`any\`.
export const wrong = <Row name={1} />;
`;

const configKinds = `
import type { NextConfig } from 'next';
import withBlocks, { type BlocksOptions } from 'next-blocks/next';

const config: NextConfig = {};
const million: BlocksOptions = { auto: { rsc: true }, server: true, mode: 'react', mute: true, telemetry: false };
export const fromObject: NextConfig = withBlocks(config, million);
export const fromPromise: Promise<NextConfig> = withBlocks(Promise.resolve(config));
export const fromFunction = withBlocks(async (phase) => ({ distDir: phase }))('build', { defaultConfig: config });
// @ts-expect-error A misspelt option.
withBlocks(config, { atuo: true });
`;

test("million.d.ts types Million's imports, and withBlocks types each kind of config", async () => {
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, jsx: 'react-jsx', module: 'preserve' };
  const app = createApp(null, {
    'million.d.ts': samplesIn('ts')[0],
    'million-user.tsx': millionUser,
    'config-kinds.ts': configKinds,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const { code, output } = await run(app, [require.resolve('typescript/bin/tsc')]).finally(app.remove);
  expect({ code, output }).toEqual({ code: 0, output: '' });
});

test("the jest setting resolves Million's imports", async () => {
  const app = createApp(null, {
    'jest.config.json': samplesIn('json')[0],
    'million.spec.js':
      "test('block', () => expect(require('million/react').block).toBe(require('next-blocks').block));",
  });
  const { output } = await run(app, [require.resolve('jest/bin/jest')]).finally(app.remove);
  expect(output).toMatch(/Tests: +1 passed, 1 total/);
});
