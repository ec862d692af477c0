// Runs in the browser: plays a sample's steps and notes what there is to see after each.
const { DISTURBANCES } = require('./disturb.js');
const { loadSample, moduleFactory } = require('./modules.js');
const { watch } = require('./snapshot.js');

const blankNotes = () => ({ log: [], warnings: [], errors: [], recovered: false });
let notes = blankNotes();
let createLibraries;
let sharedLibraries;
let playing;

const log = (...values) => void notes.log.push(values.join(' '));
// React's development build reports one error several times.
const noteError = (error) => notes.errors.includes(error?.message) || notes.errors.push(error?.message);
console.error = (...values) => notes.warnings.push(values.map(String).join(' ').slice(0, 300));
// React's development build feeds the browser's profiler and debugger through these, which is slow.
console.createTask = console.timeStamp = undefined;
addEventListener('error', (event) => {
  event.preventDefault();
  noteError(event.error);
});

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

async function settle({ unstable_scheduleCallback: schedule, unstable_IdlePriority: idle }) {
  for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => schedule(idle, resolve));
}

async function waitFor(selector) {
  const deadline = performance.now() + 10_000;
  while (!document.querySelector(selector)) {
    if (performance.now() > deadline) return log(`${selector} never appeared`);
    await nextFrame();
  }
}

function find(selector) {
  const element = document.querySelector(selector);
  if (!element) throw new Error(`Nothing matches ${selector}`);
  return element;
}

function centreOf(selector) {
  const { x, y, width, height } = find(selector).getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

/** Generated programs aim at elements by position, and their events need not be real. */
function fire(container, type, position) {
  const elements = container.querySelectorAll('*');
  const target = elements[position % elements.length];
  if (type === 'focus') return target?.focus({ preventScroll: true });
  const event = new (type === 'keydown' ? KeyboardEvent : MouseEvent)(type, { bubbles: true, cancelable: true });
  // A link must not leave the page.
  event.preventDefault();
  target?.dispatchEvent(event);
}

/** Yields the input that only the browser's driver can give. `quick` reuses the libraries and never waits a task. */
async function* play({ build, mode, html = '', rest, quick }) {
  const libraries = quick ? (sharedLibraries ??= createLibraries()) : createLibraries();
  const { createElement, StrictMode } = libraries.react();
  const { flushSync } = libraries['react-dom']();
  const { createRoot, hydrateRoot } = libraries['react-dom/client']();
  const { default: App, steps } = loadSample(build, libraries, log);

  const container = document.createElement('div');
  container.innerHTML = html;
  document.body.replaceChildren(container);
  const snapshot = watch(container);
  const onRecoverableError = () => (notes.recovered = true);
  const seen = [];
  let root;

  function render(props) {
    const app =
      mode === 'strict' ? createElement(StrictMode, null, createElement(App, props)) : createElement(App, props);
    if (root || mode !== 'hydrate') return flushSync(() => (root ??= createRoot(container)).render(app));
    const hydrate = () => (root = hydrateRoot(container, app, { onRecoverableError }));
    return quick ? flushSync(hydrate) : hydrate();
  }

  async function observe() {
    await (quick ? undefined : settle(libraries.scheduler()));
    // React warns about keys once for each parent, so with shared libraries that depends on earlier programs.
    if (quick) notes.warnings = notes.warnings.filter((warning) => !warning.includes('unique "key"'));
    seen.push({ ...snapshot(), ...notes });
    notes = blankNotes();
  }

  notes = blankNotes();
  await observe();
  for (const step of [...steps, { run: () => root.unmount() }]) {
    try {
      step.before?.();
      if (step.props) render(step.props);
      if (step.fire) flushSync(() => fire(container, ...step.fire));
      if (step.disturb) DISTURBANCES[step.disturb[0]](container, ...step.disturb.slice(1));
      if (step.stream && rest) document.body.append(document.createRange().createContextualFragment(rest));
      await step.run?.();
      if (step.focus) find(step.focus).focus();
      for (const gesture of ['hover', 'click', 'dblclick'])
        if (step[gesture]) yield [gesture, ...centreOf(step[gesture])];
      for (const gesture of ['type', 'press']) if (step[gesture]) yield [gesture, step[gesture]];
      if (step.drag) yield ['drag', ...centreOf(step.drag[0]), ...centreOf(step.drag[1]), step.drag[2]];
      if (step.select) yield ['select', ...step.select];
      if (step.until) await waitFor(step.until);
    } catch (error) {
      noteError(error);
    }
    await observe();
  }
  return seen;
}

// Text crosses to Node far faster than objects do.
globalThis.harness = {
  useLibraries: (code) => void (createLibraries = moduleFactory(code)),
  start: (job) => void (playing = play(JSON.parse(job))),
  resume: async () => JSON.stringify(await playing.next()),
  async playAll(jobs) {
    const results = [];
    for (const job of JSON.parse(jobs)) results.push((await play({ ...job, quick: true }).next()).value);
    return JSON.stringify(results);
  },
};
