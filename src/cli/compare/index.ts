// `next-blocks compare`: is the app still the same, and is it faster?
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Browser } from 'playwright-core';
import { UserError } from '../usage.ts';
import { launchBrowser } from './browser.ts';
import { CleanUp } from './clean-up.ts';
import type { CompareCommand } from './command.ts';
import { conclusionOf } from './conclusion.ts';
import { comparisonPage } from './html.ts';
import { NextApp } from './next-app.ts';
import { startNextBuilds } from './next-builds.ts';
import { claimPort, HOST } from './ports.ts';
import { differs, type Result } from './results.ts';
import { compareRivals } from './rounds.ts';
import { checkScriptsDiffer, findRunningBuilds } from './running-builds.ts';
import { loadSteps } from './steps.ts';
import { formatComparison } from './text.ts';
import { Visitor } from './visit.ts';
import { findingsOf } from './wording.ts';

function notesOn(results: readonly Result[], { urls, runs, slowdown, steps }: CompareCommand): string[] {
  const isDifferent = results.some(differs);
  return [
    ...findingsOf(results),
    `Times are medians of ${runs} visits, plain then compiled${slowdown > 1 ? `, with the CPU ${slowdown} times slower` : ''}.`,
    isDifferent && urls && 'A value from build time, such as a date, differs between any two builds.',
    isDifferent && "To leave a component to React, put 'use no blocks' first in it. Please report the difference.",
    !steps && 'Most of the gain is in updates, which a load does not show. Add clicks and typing with --steps.',
  ].filter((line) => typeof line === 'string');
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
  const { urls } = command;
  const cleanUp = new CleanUp();
  let browser: Browser | undefined;
  try {
    // Whatever can be refused is refused before the builds, which take minutes.
    const steps = await loadSteps(command.steps, root);
    if (command.port) for (const offset of [0, 1, 2]) await claimPort(command.port + offset);
    const source = urls
      ? await findRunningBuilds(urls, command.routes, steps)
      : new NextApp(root, command.bundler, cleanUp);
    const ownHosts = [HOST, 'localhost', ...(urls ?? []).map((url) => new URL(url).hostname)];
    browser = await launchBrowser(root, command.offline ? ownHosts : undefined);

    const rivals = source instanceof NextApp ? await startNextBuilds(source, command, steps, cleanUp) : source;
    const results = await compareRivals(rivals, new Visitor(browser, command.slowdown), steps, command.runs);
    if (urls && !results.some(differs)) checkScriptsDiffer(results, urls);

    const notes = [...notesOn(results, command), ...rivals.notes];
    const comparison = { results, notes, conclusion: conclusionOf(results, command.runs) };
    const out = path.resolve(
      root,
      command.out ?? path.join(mkdtempSync(path.join(tmpdir(), 'next-blocks-')), 'compare.html'),
    );
    console.log(command.json ? JSON.stringify(comparison, null, 2) : `\n${formatComparison(comparison, out)}`);
    writePage(out, comparisonPage(rivals.name, comparison));
    return results.some(differs) ? 1 : results.some(({ problem }) => problem) ? 2 : 0;
  } finally {
    cleanUp.run();
    await browser?.close();
  }
}
