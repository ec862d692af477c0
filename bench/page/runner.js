// Runs in the browser: plays a workload's scenario against one side, and marks its steps for the harness to time.
import { assertHtml, digestOf } from './html.js';
import { settle } from './settle.js';

const forceLayout = () => document.body.offsetHeight;
/** Painting would otherwise run beside the next side's step, and slow it down. */
const untilPainted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 5)));
const hasFiber = (element) => Object.keys(element).some((key) => key.startsWith('__reactFiber$'));

function countFibers(container) {
  const rows = [...container.querySelectorAll('tbody tr, li')];
  const elements = rows.flatMap((row) => [row, ...row.querySelectorAll('*')]);
  return {
    rows: rows.length,
    rowsWithFiber: rows.filter(hasFiber).length,
    elements: elements.length,
    elementsWithFiber: elements.filter(hasFiber).length,
  };
}

/**
 * A scenario gets `app`, `container` and `step(operation, action, expectedHtml)`. A step with no operation is checked
 * but not timed. An operation that comes several times in a round gives one sample, the mean. Without `expectedHtml`,
 * the page is compared with React's.
 */
export function expose(scenario, app) {
  globalThis.round = async ({ id, layout, inspect, profile, ...given }) => {
    const container = document.body.appendChild(document.createElement('div'));
    container.hidden = !layout;
    // Paint is in no figure, so the app is laid out but not drawn.
    container.style.visibility = 'hidden';
    const timed = [];
    const pages = [];
    let fibers;

    async function step(operation, action, expectedHtml) {
      const profiled = profile && operation === profile;
      if (layout) await untilPainted();
      await globalThis.nextTurn();
      forceLayout();
      // The garbage of the last check is not this step's to collect. A full collection made React slower afterwards.
      gc({ type: 'minor' });
      if (profiled) console.profile();
      const mark = (moment) => performance.mark(`${id} ${moment} ${timed.length}`).name;
      // The first mark after a pause takes as long as a small update.
      mark('ready');
      const start = mark('start');
      action();
      await settle();
      const script = mark('script');
      if (profiled) console.profileEnd();
      forceLayout();
      const total = mark('total');
      const after = operation ?? 'an untimed step';
      if (expectedHtml) assertHtml(container.innerHTML, expectedHtml(), after);
      else pages.push({ after, digest: digestOf(container.innerHTML) });
      if (!operation) return;
      timed.push({ operation, start, ends: layout ? { script, total } : { script } });
      if (inspect) fibers ??= countFibers(container);
    }

    // The heap workload has the harness look at the page in mid-scenario.
    const pause = () => globalThis.onPause();
    await scenario({ app, container, step, pause, ...given });
    container.remove();
    performance.clearMarks();
    return { timed, pages, fibers };
  };
}
