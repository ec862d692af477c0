// Bundles React, the built package and the reference into one script, which can be run afresh for each sample.
const path = require('node:path');
const esbuild = require('esbuild');

const ROOT = path.join(__dirname, '../../..');
/** 18.9 stands for the 18.3 canary of Next 14. */
const HOME_OF_REACT = { 18: path.join(ROOT, 'test/react-18'), 18.9: path.join(ROOT, 'test/react-18-canary'), 19: ROOT };

async function bundle({ react, dev, platform }) {
  const names = ['react', 'react/jsx-runtime', 'react-dom', 'next-blocks', 'next-blocks/internal', 'styled-jsx/style'];
  names.push('react-dom/client', 'react-dom/server', 'scheduler');
  if (platform === 'browser') names.push('sortablejs', 'mark.js', 'tippy.js', '@formkit/auto-animate');
  if (react >= 19) names.push('react/compiler-runtime');
  const loaders = names.map((name) => `'${name}': () => require('${name}')`);

  const chooseReact = (build) =>
    build.onResolve({ filter: /^(react|react-dom|scheduler)($|\/)/ }, ({ path: name, kind, pluginData }) =>
      pluginData ? undefined : build.resolve(name, { kind, resolveDir: HOME_OF_REACT[react], pluginData: true }),
    );
  const { outputFiles } = await esbuild.build({
    stdin: {
      contents: `module.exports = { ${loaders}, reference: () => require('./reference.js') };`,
      resolveDir: __dirname,
    },
    bundle: true,
    write: false,
    format: 'cjs',
    platform,
    define: { 'process.env.NODE_ENV': JSON.stringify(dev ? 'development' : 'production') },
    plugins: [{ name: 'choose-react', setup: chooseReact }],
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}

const bundles = new Map();

/** CommonJS text that exports a loader for each library, by its name. */
function librariesFor({ react, dev, platform }) {
  const key = `${react} ${dev} ${platform}`;
  if (!bundles.has(key)) bundles.set(key, bundle({ react, dev, platform }));
  return bundles.get(key);
}

module.exports = { librariesFor };
