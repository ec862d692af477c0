// Visits each route of both builds in turns, and looks harder where they seem to differ.
import { announce } from '../progress.ts';
import { differs, resultsOf, type Result, type Visits } from './results.ts';
import type { Steps } from './steps.ts';
import type { Visitor } from './visit.ts';

/** The two builds, as they run. */
export interface Rivals {
  name: string;
  urls: [plain: string, compiled: string];
  routes: string[];
  /** The routes that the build lists. */
  pages: string[];
  notes: string[];
  /** Serves further plain builds, one at a time, and only as many as are asked for. */
  morePlainBuilds?(): AsyncIterable<string>;
}

/** A random value with few choices can be the same on a few visits by chance. */
const RUNS_FOR_A_DIFFERENCE = 8;

export async function compareRivals(rivals: Rivals, visitor: Visitor, steps: Steps, runs: number): Promise<Result[]> {
  const { urls, routes, pages } = rivals;
  const [plain, compiled] = [await visitor.prepare(urls[0], steps), await visitor.prepare(urls[1], steps)];
  const isSuspect = (visits: Visits): boolean => resultsOf(visits, plain.url).some(differs);
  async function visitBoth(visits: Visits): Promise<void> {
    visits.compiled.push(await visitor.visit(compiled, visits.route, visits.steps));
    visits.plain.push(await visitor.visit(plain, visits.route, visits.steps));
  }

  const all: Visits[] = [];
  for (const route of routes) {
    announce(`Visiting ${route} (${all.length + 1} of ${routes.length})`);
    const ownSteps = steps.byRoute.get(route) ?? [];
    // Plain comes first and last, so a clock that shows the same on all its visits showed it in between too.
    const first = await visitor.visit(plain, route, ownSteps);
    const visits: Visits = {
      route,
      isListed: pages.includes(route),
      steps: ownSteps,
      plain: [first],
      compiled: [],
      rebuilt: [],
    };
    for (let run = 0; run < runs; run++) await visitBoth(visits);
    all.push(visits);
  }

  async function ruleOutChance(): Promise<void> {
    for (const visits of all.filter((each) => each.compiled.length < RUNS_FOR_A_DIFFERENCE && isSuspect(each))) {
      announce(`Visiting ${visits.route} again, to rule out chance`);
      while (visits.compiled.length < RUNS_FOR_A_DIFFERENCE && isSuspect(visits)) await visitBoth(visits);
    }
  }

  // A page that is rendered at build time holds that build's clock and random numbers.
  if (all.some(isSuspect)) {
    for await (const url of rivals.morePlainBuilds?.() ?? []) {
      const rebuilt = await visitor.prepare(url, steps);
      for (const visits of all.filter(isSuspect))
        visits.rebuilt.push(await visitor.visit(rebuilt, visits.route, visits.steps));
      await ruleOutChance();
      if (!all.some(isSuspect)) break;
    }
    await ruleOutChance();
  }
  return all.flatMap((visits) => resultsOf(visits, plain.url));
}
