import { createComponent, createSignal, sharedConfig } from 'solid-js';
import { hydrate, render } from 'solid-js/web';

export function adapt(App) {
  function start(attach, container, initial = {}) {
    const [current, update] = createSignal(initial);
    const props = {};
    for (const name of Object.keys(initial)) Object.defineProperty(props, name, { get: () => current()[name] });
    return { update, unmount: attach(() => createComponent(App, props), container) };
  }
  return {
    mount: (container, props) => start(render, container, props),
    hydrate(container, props) {
      // What Solid's hydration script leaves on a freshly loaded page.
      globalThis['_$HY'] = { events: [], completed: new WeakSet(), r: {}, fe() {} };
      sharedConfig.done = false;
      return start(hydrate, container, props);
    },
  };
}
