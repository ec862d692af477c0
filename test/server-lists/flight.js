// The runtime in Next's own React, with no Next around it: server components, server rendering and a browser.
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { project } from './project.js';

const receive = path.join(__dirname, '../../dist/esm/runtime/server-lists/receive');
const compiled = path.join(
  createRequire(path.join(project, 'index.js')).resolve('next/package.json'),
  '../dist/compiled',
);

const CLIENT_REFERENCES = `import { registerClientReference } from 'react-server-dom-webpack/server.edge';
export const Rows = registerClientReference(() => {}, 'Rows', 'Rows');`;

/** Code for an expression whose value is the layer's exports. */
async function bundle(name) {
  const isServer = name === 'server';
  const react = (file) => path.join(compiled, 'react', file);
  const reactDom = (file) => path.join(compiled, 'react-dom', file);
  const suffix = isServer ? '.react-server.js' : '.js';
  const files = {
    react: react(isServer ? 'react.react-server.js' : 'index.js'),
    'react/jsx-runtime': react(`jsx-runtime${suffix}`),
    'react-dom': reactDom(isServer ? 'react-dom.react-server.js' : 'index.js'),
    'next-blocks-rows': path.join(receive, 'rows.mjs'),
  };
  const plugin = {
    name: 'layer',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^(next\/dist\/compiled\/)?(react|scheduler)|^next-blocks-/ }, ({ path: request }) => {
        const file = request.replace('next/dist/compiled/', '');
        return { path: files[file] ?? require.resolve(path.join(compiled, file)) };
      });
      if (isServer) onLoad({ filter: /receive.rows\.mjs$/ }, () => ({ contents: CLIENT_REFERENCES }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: [path.join(__dirname, 'fixtures/flight', `${name}.js`)],
    bundle: true,
    write: false,
    globalName: 'layer',
    platform: name === 'browser' ? 'browser' : 'neutral',
    format: 'iife',
    conditions: ['module', ...(isServer ? ['react-server'] : [])],
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [plugin],
    logLevel: 'error',
  });
  return `(() => {
    const __webpack_require__ = () => layer.modules, __next_require__ = __webpack_require__;
    const globalThis = { __next_require__ };
    ${outputFiles[0].text};
    return layer;
  })()`;
}

export async function loadLayers(page) {
  const [server, html, browser] = await Promise.all(['server', 'html', 'browser'].map(bundle));
  // React counts the ids that it makes in a browser, so each play gets a React of its own.
  await page.evaluate(`void (window.createLayer = () => ${browser})`);
  const evaluate = (code) =>
    new Function('AsyncLocalStorage', `return ${code}`)(require('node:async_hooks').AsyncLocalStorage);
  return { ...evaluate(server), ...evaluate(html) };
}
