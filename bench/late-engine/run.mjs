// Shows what each way of loading the engine on demand would cost.
import { launchBrowser } from '../../test/support/browser.mjs';
import { bundle } from '../harness/bundle.mjs';
import { sides } from '../harness/plan.mjs';
import { summarise } from '../harness/statistics.mjs';

const WARM_UP = 3;
const ROUNDS = 15;

const script = await bundle("import './late-engine/page.js';", sides.auto);
const browser = await launchBrowser();
const rounds = [];
try {
  const page = await browser.newPage();
  await page.addScriptTag({ content: script });
  while (rounds.length < WARM_UP + ROUNDS) rounds.push(await page.evaluate(() => globalThis.round()));
} finally {
  await browser.close();
}

function describe(name) {
  const ratios = rounds.slice(WARM_UP).map((round) => round.React.updateTime / round[name].updateTime);
  return {
    'rounds with a fallback': rounds.filter((round) => round[name].showedFallback).length,
    'of 5 rows, nodes kept': Math.min(...rounds.map((round) => round[name].keptNodes)),
    'rounds that lost focus': rounds.filter((round) => !round[name].keptFocus).length,
    'updates, times faster': Number(summarise(ratios).median.toFixed(1)),
  };
}

console.table(Object.fromEntries(Object.keys(rounds[0]).map((name) => [name, describe(name)])));
