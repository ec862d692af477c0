// webpack makes no common chunk of under 20 kB. So a page and each of its layouts would get a copy of sharing's code.
import path from 'node:path';
import type { Configuration, Module } from 'webpack';

const runtimeFolder = path.join(__dirname, '../../esm');
/** In bytes of source. A helper by itself is less, and costs less to copy than to request. */
const LEAST_SIZE = 5000;
/** Ahead of webpack's group for packages, which would take the runtime along for some pages only. */
const PRIORITY = 10;

/** A server list's code is mostly on a page once, and compresses better beside that page's own. */
function isCommon(module: Module): boolean {
  const file = module.nameForCondition();
  return !!file?.startsWith(runtimeFolder) && !file.includes('server-lists', runtimeFolder.length);
}

export function withRuntimeChunk(config: Configuration): Configuration {
  const splitChunks = config.optimization?.splitChunks;
  if (!splitChunks) return config;
  const nextBlocks = { test: isCommon, minChunks: 2, minSize: LEAST_SIZE, priority: PRIORITY };
  const cacheGroups = { nextBlocks, ...splitChunks.cacheGroups };
  return { ...config, optimization: { ...config.optimization, splitChunks: { ...splitChunks, cacheGroups } } };
}
