import { parseArgs } from 'node:util';
import { sides, workloads } from './plan.mjs';

export const usage = `Usage: npm run bench -- [options]

  --only <a,b>           workloads: ${Object.keys(workloads).join(', ')}
  --sides <a,b>          sides: ${Object.keys(sides).join(', ')}
  --samples <n>          samples for each side, in place of each workload's own count
  --profile <operation>  print the functions with the most self time, on an unminified build;
                         needs one workload and one side
  --publish              write bench/results.json and docs/performance.svg; needs a full run with no failure
  --help

Figures are medians, ± half the interquartile range. Without --publish, output goes to .scratch/bench.
The exit code is 1 when a side fails to build or shows the wrong page; a missed target does not change it.`;

function namesFrom(list, known, flag) {
  const names = list?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`${flag} does not know "${unknown}". Choose from: ${known.join(', ')}.`);
  return known.filter((name) => names.includes(name));
}

function checkProfile(operation, runs) {
  const [{ name, workload, sideNames }] = runs;
  if (runs.length > 1 || sideNames.length > 1) {
    throw new Error('--profile needs one workload and one side, as in: --only table --sides blocks --profile swap');
  }
  if (!['browser', 'node'].includes(workload.kind)) throw new Error(`--profile has nothing to profile in ${name}.`);
  if (!workload.operations.includes(operation)) {
    throw new Error(`--profile does not know "${operation}". Choose from: ${workload.operations.join(', ')}.`);
  }
}

export function readOptions(args) {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  const options = { only: text, sides: text, samples: text, profile: text, publish: flag, help: flag };
  const { values } = parseArgs({ args, options });
  const { profile, publish, help } = values;

  const chosenSides = namesFrom(values.sides, Object.keys(sides), '--sides');
  const runs = namesFrom(values.only, Object.keys(workloads), '--only')
    .map((name) => {
      const workload = workloads[name];
      return { name, workload, sideNames: chosenSides.filter((side) => workload.sides.includes(side)) };
    })
    .filter(({ sideNames }) => sideNames.length > 0);
  if (runs.length === 0)
    throw new Error(`None of these sides takes part in ${values.only}. Leave out --sides to run all.`);

  if (values.samples !== undefined && !/^[1-9]\d*$/.test(values.samples)) {
    throw new Error(`--samples takes a whole number above 0, not "${values.samples}".`);
  }
  if (profile !== undefined) checkProfile(profile, runs);
  if (publish && (values.only || values.sides)) {
    throw new Error(
      '--publish replaces all the published figures, so it needs a full run. Leave out --only and --sides.',
    );
  }
  return { runs, samples: values.samples && Number(values.samples), profile, publish, help };
}
