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
  // The playground's compiler loads this native addon.
  serverExternalPackages: ['oxc-resolver'],
  agentRules: false,
};

export default withBlocks(nextConfig, { auto: true });
