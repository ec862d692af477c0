// Each side's own compiler, as `(source, { filename, server, hydrates }) => code`. They load on demand, so one that is
// broken fails its own side alone.

async function babel(source, filename, options) {
  const { transformAsync } = await import('@babel/core');
  const base = { filename, configFile: false, babelrc: false, parserOpts: { plugins: ['jsx'] } };
  return (await transformAsync(source, { ...base, ...options })).code;
}

async function nextBlocks(source, options) {
  const { transform } = await import('../../dist/cjs/compiler/index.mjs');
  const { code, diagnostics } = transform(source, options);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(error.message);
  return code;
}

async function reactCompiler(source, { filename }) {
  const { default: plugin } = await import('babel-plugin-react-compiler');
  return babel(source, filename, { plugins: [plugin] });
}

const auto = (source, { filename }) => nextBlocks(source, { filename, auto: true });

export const compilers = {
  blocks: (source, { filename }) => nextBlocks(source, { filename }),
  auto,
  react: reactCompiler,
  // In the order in which Next runs them.
  both: async (source, options) => reactCompiler(await auto(source, options), options),

  // Million's bundler plugins report home even with `telemetry: false`. Its Babel plugin uses the reporter it is given.
  async million(source, { filename }) {
    const { babel: plugin } = await import('million/compiler');
    const options = { telemetry: { record() {} }, log: false };
    return babel(source, filename, { plugins: [[plugin, options]] });
  },

  async solid(source, { filename, server, hydrates }) {
    const { default: preset } = await import('babel-preset-solid');
    const options = { generate: server ? 'ssr' : 'dom', hydratable: server || hydrates };
    return babel(source, filename, { presets: [[preset, options]] });
  },
};
