import { mkdirSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { bundleForBrowser, bundleForNode } from './bundle.mjs';
import { drawChart } from './chart.mjs';
import { browserVersion, closeBrowser } from './in-browser.mjs';
import { measure } from './measure.mjs';
import { benchFolder, outputFolder, rootFolder } from './paths.mjs';
import { packageVersions } from './peers.mjs';
import { sides } from './plan.mjs';
import { printProfile, printProgress, printTargets, printWorkload } from './print.mjs';
import { judge } from './targets.mjs';

function write(file, text) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
  console.log(`Wrote ${path.relative(process.cwd(), file)}`);
}

async function describeMachine() {
  return {
    cpu: os.cpus()[0]?.model,
    cores: os.availableParallelism(),
    memoryGiB: Math.round(os.totalmem() / 2 ** 30),
    system: `${os.platform()} ${os.arch()}`,
    node: process.versions.node,
    chromium: await browserVersion(),
  };
}

async function save(results, targets, publish) {
  const date = new Date().toISOString().slice(0, 10);
  const report = { date, machine: await describeMachine(), versions: packageVersions(), targets, results };
  // Keeps each list of samples on one line.
  const json = JSON.stringify(report, null, 2).replace(
    /\[[\d\s.,e+-]+\]/g,
    (list) => `[${JSON.parse(list).join(', ')}]`,
  );
  write(path.join(publish ? benchFolder : outputFolder, 'results.json'), `${json}\n`);
  write(path.join(publish ? path.join(rootFolder, 'docs') : outputFolder, 'performance.svg'), drawChart(results));
}

/** The profile's line numbers point into this file. */
async function saveProfiledBundle({ workload, sideNames: [side] }) {
  const bundleFor = workload.kind === 'node' ? bundleForNode : bundleForBrowser;
  write(path.join(outputFolder, 'profiled.js'), await bundleFor(workload, sides[side], false));
}

const failuresIn = (results) =>
  Object.entries(results).flatMap(([name, bySide]) =>
    Object.keys(bySide).flatMap((side) => (bySide[side].error ? `${side} in ${name}` : [])),
  );

/** Tells whether every side ran to the end. */
export async function runBenchmark({ runs, samples, profile, publish }) {
  mkdirSync(outputFolder, { recursive: true });
  const results = {};
  try {
    for (const [index, run] of runs.entries()) {
      const { name, workload, sideNames } = run;
      const elapsed = () => `${Math.round(process.uptime())} s`;
      const onProgress = (text) => printProgress(`[${index + 1}/${runs.length}, ${elapsed()}] ${name}: ${text}`);
      const measured = await measure(workload, sideNames, { samples, profile, onProgress });
      results[name] = measured.results;
      printProgress('');
      printWorkload(name, workload, measured.results);
      if (measured.profiles.length > 0) {
        printProfile(measured.profiles);
        await saveProfiledBundle(run);
      }
    }
    if (!profile) {
      const targets = judge(results);
      printTargets(targets);
      const complete = failuresIn(results).length === 0;
      if (publish && !complete) console.log('Not published, because a side failed.');
      await save(results, targets, publish && complete);
    }
  } finally {
    await closeBrowser();
  }
  const failed = failuresIn(results);
  console.log(`Took ${Math.round(process.uptime())} s.${failed.length > 0 ? ` Failed: ${failed.join(', ')}.` : ''}`);
  return failed.length === 0;
}
