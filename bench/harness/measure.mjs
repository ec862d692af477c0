// Runs one workload: each round gives every side one turn, so that a slow spell of the machine hits them all.
import { openForHeap, openInBrowser, playInBrowser } from './in-browser.mjs';
import { openInNode } from './in-node.mjs';
import { openForNextBuild } from './next-build.mjs';
import { sides } from './plan.mjs';
import { openForSize } from './size.mjs';
import { mean, summarise } from './statistics.mjs';

const WARM_UP_ROUNDS = 3;
const TURN_LIMIT_MS = 300_000;

/** Each gives `{ round, close }`. A round gives `timings[operation]`: a `{ [metric]: number }` for each repeat. */
const openers = {
  browser: openInBrowser,
  heap: openForHeap,
  node: openInNode,
  size: openForSize,
  'next-build': openForNextBuild,
};

function withinLimit(promise) {
  let timer;
  const limit = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`No answer in ${TURN_LIMIT_MS / 1000} seconds.`)), TURN_LIMIT_MS);
  });
  return Promise.race([promise, limit]).finally(() => clearTimeout(timer));
}

// Nobody always goes first, or always follows the same side.
function turnOrder(entrants, round) {
  const start = Math.floor(round / 2) % entrants.length;
  const rotated = [...entrants.slice(start), ...entrants.slice(0, start)];
  return round % 2 ? rotated.toReversed() : rotated;
}

async function playOneByOne(plays) {
  const results = [];
  for (const play of plays) results.push(await play());
  return results;
}

function compareWithReact(entrants) {
  const react = entrants.find(({ name, error }) => name === 'react' && !error);
  if (!react?.pages) return;
  for (const entrant of entrants.filter(({ error }) => !error)) {
    const wrong = react.pages.find(({ digest }, index) => entrant.pages[index].digest !== digest);
    if (wrong) entrant.error = `After ${wrong.after}, the page is not React's.`;
  }
}

function resultOf({ error, rounds, fibers }, workload) {
  if (error) return { error };
  function metricsOf(operation) {
    const samplesOf = (metric) => rounds.map(({ timings }) => mean(timings[operation].map((repeat) => repeat[metric])));
    const metrics = Object.keys(rounds[0].timings[operation][0]);
    return Object.fromEntries(metrics.map((metric) => [metric, summarise(samplesOf(metric))]));
  }
  return { operations: Object.fromEntries(workload.operations.map((name) => [name, metricsOf(name)])), fibers };
}

/** Gives each side's result, or its error, and the CPU profiles that `profile` asked for. */
export async function measure(workload, sideNames, { samples, profile, onProgress }) {
  const entrants = sideNames.map((name) => ({ name, rounds: [] }));
  const warmUp = workload.warmUp ?? WARM_UP_ROUNDS;
  const count = workload.exact ? 1 : (samples ?? workload.samples);

  async function attempt(entrant, work) {
    if (entrant.error) return undefined;
    return withinLimit(work()).catch((error) => void (entrant.error = error.message));
  }

  for (const entrant of entrants) {
    onProgress(`building ${entrant.name}`);
    await attempt(entrant, async () => {
      entrant.runner = await openers[workload.kind](workload, sides[entrant.name], { profile });
    });
  }
  for (let round = 0; round < warmUp + count; round++) {
    onProgress(round < warmUp ? `warm-up ${round + 1}/${warmUp}` : `sample ${round - warmUp + 1}/${count}`);
    const order = turnOrder(entrants, round).filter(({ error }) => !error);
    const options = { inspect: round === 0, warmingUp: round < warmUp };
    const plays = order.map((entrant) => () => attempt(entrant, () => entrant.runner.round(options)));
    const results = await (workload.kind === 'browser' && plays.length ? playInBrowser : playOneByOne)(plays);
    for (const [index, result] of results.entries()) {
      if (!result) continue;
      order[index].fibers ??= result.fibers;
      order[index].pages = result.pages;
      if (round >= warmUp) order[index].rounds.push(result);
    }
    compareWithReact(entrants);
  }
  for (const { runner } of entrants) await runner?.close();

  return {
    results: Object.fromEntries(entrants.map((entrant) => [entrant.name, resultOf(entrant, workload)])),
    profiles: entrants.flatMap(({ rounds }) => rounds.flatMap((result) => result.profiles ?? [])),
  };
}
