// Runs in the browser: plays a file's scenes and describes the page after each step.
const { install } = require('@sinonjs/fake-timers');
const { createElement, Fragment, useState } = require('react');
const { flushSync } = require('react-dom');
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

/** Renders its scene again on demand, and alone, so that what is around it gives no reason for a render. */
function Stage({ Scene, controls }) {
  const [props, setProps] = useState(controls.firstProps);
  controls.setProps = setProps;
  return createElement(Scene, props);
}

async function play(Scene, Setting, onRender) {
  const container = document.body.appendChild(document.createElement('div'));
  const describe = watch(document.body);
  const root = createRoot(container);
  const moments = [];
  const ids = new Map();
  const renumber = (id) => ids.get(id) ?? ids.set(id, `#${ids.size}`).get(id);
  let calls = [];
  let text = 'one';
  let renders = 0;
  let isActing = false;
  console.error = console.warn = (message) => calls.push(`console: ${String(message).slice(0, 60)}`);
  window.onerror = (message) => calls.push(`uncaught: ${message}`);

  function nextProps() {
    // Each render has a handler of its own, which tells a stale one.
    const number = ++renders;
    function log(value) {
      calls.push(`${number}: ${describeValue(value)}`);
      // The next handler of this event then shows whether it is the one that React collected, or the newest.
      if (isActing) flushSync(render);
    }
    return { text, log };
  }
  const controls = { firstProps: nextProps() };
  const render = () => controls.setProps(nextProps());

  function mount() {
    const stage = createElement(Stage, { Scene, controls });
    const onSubmit = (event) => event.preventDefault();
    const needsForm = Setting && !Scene.standsAlone;
    root.render(needsForm ? createElement('form', { onSubmit }, createElement(Setting, null, stage)) : stage);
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

  const perform = (name) =>
    step(name, () => {
      isActing = true;
      act(name);
      isActing = false;
    });

  try {
    const [first, ...rest] = Scene.steps ?? [];
    await step('mount', mount);
    if (first) await perform(first);
    await step('new text', () => ((text = 'two'), render()));
    for (const name of rest) await perform(name);
    if (document.querySelector('input, select, textarea')) {
      if (document.forms.length) await perform('reset form');
      await perform('scribble body');
    }
  } catch (error) {
    moments.push({ after: 'a failure', calls: [...calls, `uncaught: ${error.message}`] });
  }
  await record('unmount', () => root.unmount());
  document.body.replaceChildren();
  return moments;
}

function start(libraries) {
  const uses = new Map();
  const usesOf = (type) => uses.get(type) ?? uses.set(type, { rendered: 0, skipped: 0, props: new Set() }).get(type);
  return {
    /** Gives each scene's moments, and how many elements the renders with nothing new skipped. */
    async playAll({ build, inForm }) {
      const { Setting = Fragment, ...scenes } = loadSample(build, libraries);
      const results = {};
      for (const [name, Scene] of Object.entries(scenes)) {
        let skips = 0;
        const moments = await play(Scene, inForm && Setting, (elements) => {
          for (const { type, props, skipped } of elements) {
            usesOf(type)[skipped ? 'skipped' : 'rendered']++;
            for (const prop in props) usesOf(type).props.add(prop);
          }
          skips += elements.filter(({ skipped }) => skipped).length;
        });
        results[name] = { moments, skips };
      }
      return results;
    },

    /** How an export was used in all scenes so far. Undefined if there is no such export. */
    usesOfExport(module, name) {
      const type = name.split('.').reduce((owner, member) => owner?.[member], libraries[module]());
      const isMemo = type?.$$typeof === Symbol.for('react.memo');
      return type && { ...usesOf(type), props: [...usesOf(type).props], isMemo };
    },
  };
}

module.exports = { start };
