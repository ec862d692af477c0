// Runs a module's source in the test's own realm, compiled or as plain React.
import { transformSync } from '@swc/core';
import { transform } from 'next-blocks/compiler';

export function evaluate(code, modules = {}, importSource = 'react') {
  const { code: script } = transformSync(code, {
    jsc: {
      parser: { syntax: 'typescript', tsx: true, decorators: true },
      target: 'es2022',
      transform: { react: { runtime: 'automatic', importSource } },
    },
    module: { type: 'commonjs' },
  });
  const exports = {};
  new Function('exports', 'require', script.replace(/^#!/, '//'))(exports, (name) => modules[name] ?? require(name));
  return exports;
}

export function compile(source, options) {
  return transform(source, { filename: 'sample.tsx', ...options });
}

export function load(source, { modules, ...options } = {}) {
  return evaluate(compile(source, options).code, modules);
}
