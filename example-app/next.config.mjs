import { createRequire } from 'node:module';
import path from 'node:path';
import { withBlocks } from 'next-blocks/next';

// This app is a workspace: next-blocks and node_modules lie above it.
const repository = path.dirname(createRequire(import.meta.url).resolve('next-blocks/package.json'));

/** @type {import('next').NextConfig} */
const nextConfig = {
  output: 'standalone',
  outputFileTracingRoot: repository,
  outputFileTracingIncludes: { '/api/compile': ['./app/api/compile/trial-parse.cjs'] },
  agentRules: false,
};

// For comparing builds: NEXT_BLOCKS=off leaves the compiler out, and NEXT_BLOCKS=auto turns on auto mode.
const mode = process.env.NEXT_BLOCKS;
if (mode && mode !== 'off' && mode !== 'auto') {
  throw new Error(`NEXT_BLOCKS is "${mode}". Set it to "off" or "auto", or unset it.`);
}

export default mode === 'off' ? nextConfig : withBlocks(nextConfig, { auto: mode === 'auto' });
