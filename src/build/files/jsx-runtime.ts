// What makes the elements of a whole project, as far as its config files say. The compiler reads each file's own tsconfig.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { type JsxConfig, otherThanReact, readJsxConfig } from '../../compiler/source/jsx-runtime.ts';
import type { Settings } from '../options/settings.ts';

const TRANSFORM_CONFIG = /^(\.babelrc|babel\.config|\.swcrc)/;
const IMPORT_SOURCE = /\b(?:jsxI|i)mportSource['"]?\s*:\s*['"]([^'"]+)/g;

/** In the text of a config for Babel, SWC or one of their loaders. It may be code, so it is searched and not run. */
export function findJsxRuntimeIn(config: string): string | undefined {
  if (config.includes('@emotion/babel-preset-css-prop')) return '@emotion/react';
  return Array.from(config.matchAll(IMPORT_SOURCE), ([, name]) => name).find(otherThanReact);
}

export function findJsxConfig({ jsxImportSource, next }: Settings, root: string): JsxConfig {
  const transforms = readdirSync(root).flatMap((name) => (TRANSFORM_CONFIG.test(name) ? path.join(root, name) : []));
  const tsconfig = readJsxConfig(
    path.join(root, 'index.tsx'),
    next?.tsconfigPath && path.resolve(root, next.tsconfigPath),
  );
  const inTransforms = findJsxRuntimeIn(transforms.map((file) => readFileSync(file, 'utf8')).join());
  return {
    // Next applies the project's tsconfig to the files of other packages too.
    runtime: jsxImportSource ?? inTransforms ?? (next && tsconfig.runtime),
    // Turbopack cannot watch what is outside its root.
    files: [...transforms, ...tsconfig.files.filter((file) => !path.relative(root, file).startsWith('..'))],
  };
}
