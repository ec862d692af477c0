// Runs in the browser: plays a file's scenes and describes the page after each step.
const { install } = require('@sinonjs/fake-timers');
const { createElement } = require('react');
const { createRoot } = require('react-dom/client');
const scheduler = require('scheduler');
const { loadSample } = require('../../differential/harness/modules.js');
const { watch } = require('../../differential/harness/snapshot.js');
const { act } = require('./actions.js');
const { watchRender } = require('./fibers.js');

const realFrame = requestAnimationFrame.bind(window);
const clock = install({
  toFake: [
    'setTimeout',
    'clearTimeout',
    'setInterval',
    'clearInterval',
    'requestAnimationFrame',
    'cancelAnimationFrame',
    'Date',
  ],
});
const reactIsIdle = () =>
  new Promise((done) => scheduler.unstable_scheduleCallback(scheduler.unstable_IdlePriority, done));

async function runTimers() {
  for (const time of [0, 16, 16, 16, 400]) {
    clock.tick(time);
    await reactIsIdle();
  }
}

// Animations run by the real clock, and a popup stays on the page until its own has ended.
function finishAnimations() {
  for (const animation of document.getAnimations()) {
    if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
  }
}

// Timers are fake, so that a busy machine changes nothing. Observers of size and scrolling need a real frame.
async function settle() {
  await reactIsIdle();
  await runTimers();
  await Promise.allSettled([...document.images].map((image) => image.decode()));
  finishAnimations();
  await new Promise(realFrame);
  await reactIsIdle();
  await runTimers();
}

// `useId` counts every mount, also of components that show nothing, so only the pattern of its ids is compared.
const GENERATED_ID = /:r\w+:|_r_[0-9a-z]+_/g;

const describeValue = (value) => (Object(value) === value && !Array.isArray(value) ? (value.type ?? 'object') : value);

async function play(Scene, onRender) {
  const container = document.body.appendChild(document.createElement('div'));
  const describe = watch(document.body);
  const root = createRoot(container);
  const moments = [];
  const ids = new Map();
  const renumber = (id) => ids.get(id) ?? ids.set(id, `#${ids.size}`).get(id);
  let calls = [];
  let text = 'one';
  let renders = 0;
  console.error = console.warn = (message) => calls.push(`console: ${String(message).slice(0, 60)}`);
  window.onerror = (message) => calls.push(`uncaught: ${message}`);

  function render() {
    // Each render has a handler of its own, which tells a stale one.
    const number = ++renders;
    root.render(createElement(Scene, { text, log: (value) => void calls.push(`${number}: ${describeValue(value)}`) }));
  }

  async function record(after, action) {
    action();
    await settle();
    const { dom, origins } = describe();
    moments.push({ after, dom: dom.replace(GENERATED_ID, renumber), origins: origins.join(), calls });
    calls = [];
  }

  async function step(name, action) {
    await record(name, action);
    const elements = watchRender(root);
    await record(`${name}, then a render with nothing new`, render);
    onRender(elements());
  }

  try {
    await step('mount', render);
    const [first, ...rest] = Scene.steps ?? [];
    if (first) await step(first, () => act(first));
    await step('new text', () => ((text = 'two'), render()));
    for (const one of rest) await step(one, () => act(one));
  } catch (error) {
    moments.push({ after: 'a failure', calls: [...calls, `uncaught: ${error.message}`] });
  }
  await record('unmount', () => root.unmount());
  document.body.replaceChildren();
  return moments;
}

function start(libraries) {
  const counts = new Map();
  const countsOf = (type) => counts.get(type) ?? counts.set(type, { rendered: 0, skipped: 0 }).get(type);
  return {
    /** Gives each scene's moments, and how many elements the renders with nothing new skipped. */
    async playAll(build) {
      const scenes = {};
      for (const [name, Scene] of Object.entries(loadSample(build, libraries))) {
        let skips = 0;
        const moments = await play(Scene, (elements) => {
          for (const { type, skipped } of elements) countsOf(type)[skipped ? 'skipped' : 'rendered']++;
          skips += elements.filter(({ skipped }) => skipped).length;
        });
        scenes[name] = { moments, skips };
      }
      return scenes;
    },

    /** How often an export was rendered and skipped in all scenes so far. Undefined if there is no such export. */
    countsOfExport(module, name) {
      const type = name.split('.').reduce((owner, member) => owner?.[member], libraries[module]());
      return type && countsOf(type);
    },
  };
}

module.exports = { start };
