// Renders a sample's first step in Node.
const { Writable } = require('node:stream');
const { librariesFor } = require('./libraries.js');
const { loadSample, moduleFactory } = require('./modules.js');

function stream({ renderToPipeableStream }, element) {
  return new Promise((resolve, reject) => {
    let text = '';
    let shellLength;
    const sink = new Writable({
      highWaterMark: 2 ** 30,
      write(chunk, _encoding, done) {
        text += chunk;
        done();
      },
    });
    sink.on('finish', () => resolve({ html: text.slice(0, shellLength), rest: text.slice(shellLength) }));
    const { pipe } = renderToPipeableStream(element, {
      onShellError: reject,
      onError() {},
      onShellReady() {
        pipe(sink);
        shellLength = text.length;
      },
    });
  });
}

async function createServer(react) {
  const libraries = moduleFactory(await librariesFor({ react, dev: false, platform: 'node' }))(require);
  const load = (build) => loadSample(build, libraries, () => {});
  return {
    load,
    /** `rest` is what a streamed sample sends after its shell. */
    async render(build) {
      const { default: App, steps, serverProps = steps[0].props, streamed } = load(build);
      const element = libraries.react().createElement(App, serverProps);
      const renderer = libraries['react-dom/server']();
      return streamed ? stream(renderer, element) : { html: renderer.renderToString(element), rest: '' };
    },
  };
}

module.exports = { createServer };
