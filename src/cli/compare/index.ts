// `next-blocks compare`: is the app still the same, and is it faster?
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Browser } from 'playwright-core';
import { plural } from '../../build/log/totals.ts';
import { UserError } from '../usage.ts';
import { launchBrowser } from './browser.ts';
import { CleanUp } from './clean-up.ts';
import type { CompareCommand } from './command.ts';
import { comparisonPage } from './html.ts';
import { NextApp, type Build, type Server } from './next-app.ts';
import { claimPort } from './ports.ts';
import { differs, resultsOf, type Result, type Visits } from './results.ts';
import { routesOf } from './routes.ts';
import { loadSteps, type Steps } from './steps.ts';
import { formatComparison } from './text.ts';
import { prepareSite, visit, type Site } from './visit.ts';

/** With fewer visits, the rank test cannot tell any change in time from chance. */
const RUNS_FOR_TIMES = 5;

/** A random value with few choices can be the same on a few visits by chance, or in a few builds. */
const RUNS_FOR_A_DIFFERENCE = 8;
const PLAIN_BUILDS_FOR_A_DIFFERENCE = 4;

const announce = (text: string): void => console.error(`${text}…`);

async function compare(
  command: CompareCommand,
  app: NextApp,
  browser: Browser,
  steps: Steps,
): Promise<{ results: Result[]; skipped: string[] }> {
  announce('Building without next-blocks');
  const plainBuild = await app.build(false, command.bundler);
  const { basePath, pages, withParameters } = routesOf(app, plainBuild);
  const isChosen = command.routes.length > 0;
  const routes = new Set(isChosen ? command.routes : [...pages, ...steps.byRoute.keys()]);
  if (routes.size === 0)
    throw new UserError('Every page of this app has parameters. Name some routes: next-blocks compare /orders/7');
  announce('Building with next-blocks');
  const compiledBuild = await app.build(true, command.bundler);

  const serve = (build: Build, portOffset: number): Promise<Server> =>
    app.serve(build, command.port && command.port + portOffset);
  const open = ({ origin }: Server): Promise<Site> => prepareSite(browser, origin + basePath, steps);
  const [plain, compiled] = [await open(await serve(plainBuild, 0)), await open(await serve(compiledBuild, 1))];
  async function visitBoth(visits: Visits): Promise<void> {
    visits.compiled.push(await visit(browser, compiled, visits.route, visits.steps));
    visits.plain.push(await visit(browser, plain, visits.route, visits.steps));
  }
  const all: Visits[] = [];
  for (const route of routes) {
    announce(`Visiting ${route} (${all.length + 1} of ${routes.size})`);
    const visits: Visits = {
      route,
      isListed: pages.includes(route),
      steps: steps.byRoute.get(route) ?? [],
      plain: [],
      compiled: [],
      rebuilt: [],
    };
    // Plain comes first and last, so a clock that shows the same on all its visits showed it in between too.
    visits.plain.push(await visit(browser, plain, route, visits.steps));
    for (let run = 0; run < command.runs; run++) await visitBoth(visits);
    all.push(visits);
  }

  // A page that is rendered at build time holds that build's clock and random numbers.
  const isSuspect = (visits: Visits): boolean => resultsOf(visits, basePath).some(differs);
  let suspects = all.filter(isSuspect);
  for (let builds = 1; suspects.length > 0 && builds < PLAIN_BUILDS_FOR_A_DIFFERENCE; builds++) {
    announce(
      `Found a difference. Building without next-blocks again (${builds} of up to ${PLAIN_BUILDS_FOR_A_DIFFERENCE - 1}), to see whether any two builds have it`,
    );
    const server = await serve(await app.build(false, command.bundler), 2);
    const rebuilt = await open(server);
    for (const visits of suspects) visits.rebuilt.push(await visit(browser, rebuilt, visits.route, visits.steps));
    await server.stop();
    for (const visits of suspects.filter(isSuspect)) {
      if (visits.compiled.length < RUNS_FOR_A_DIFFERENCE)
        announce(`Visiting ${visits.route} again, to rule out chance`);
      while (visits.compiled.length < RUNS_FOR_A_DIFFERENCE && isSuspect(visits)) await visitBoth(visits);
    }
    suspects = suspects.filter(isSuspect);
  }
  return { results: all.flatMap((visits) => resultsOf(visits, basePath)), skipped: isChosen ? [] : withParameters };
}

function adviceFor(results: readonly Result[], skipped: readonly string[], { runs, steps }: CompareCommand): string[] {
  return [
    results.some(differs) &&
      "To leave a component to React, put 'use no blocks' first in it. Please report the difference.",
    !steps && 'Most of the gain is in updates, which a load does not show. Add clicks and typing with --steps.',
    runs < RUNS_FOR_TIMES && `A change in time shows only with --runs ${RUNS_FOR_TIMES} or more.`,
    skipped.length > 0 &&
      `Not visited: ${plural(skipped.length, 'route')} with parameters, such as ${skipped[0]}. Name an address to compare it.`,
  ].filter((line) => line !== false);
}

function writePage(file: string, html: string): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, html);
  } catch (error) {
    throw new UserError(
      `Cannot write ${file} (${(error as NodeJS.ErrnoException).code}). Give another file with --out.`,
    );
  }
}

export async function runCompare(command: CompareCommand, root: string): Promise<number> {
  const cleanUp = new CleanUp();
  let browser: Browser | undefined;
  try {
    // Whatever can be refused is refused before the builds, which take minutes.
    const app = new NextApp(root, cleanUp);
    const steps = await loadSteps(command.steps, root);
    if (command.port) for (const offset of [0, 1, 2]) await claimPort(command.port + offset);
    browser = await launchBrowser(root, command.offline);

    const { results, skipped } = await compare(command, app, browser, steps);
    console.log(['', formatComparison(results), ...adviceFor(results, skipped, command)].join('\n'));
    const out = path.resolve(
      root,
      command.out ?? path.join(mkdtempSync(path.join(tmpdir(), 'next-blocks-')), 'compare.html'),
    );
    writePage(out, comparisonPage(path.basename(root), results, command.runs));
    console.log(`Charts: ${out}`);
    return results.some(differs) ? 1 : results.some(({ problem }) => problem) ? 2 : 0;
  } finally {
    cleanUp.run();
    await browser?.close();
  }
}
