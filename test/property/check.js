// Compares generated programs with React, many at a time, and shrinks those that differ.
const fc = require('fast-check');
const { htmlDifference, runDifference, usedEngine } = require('../differential/harness/compare.js');
const { compile } = require('../differential/harness/compile.js');
const { openPlayer } = require('../differential/harness/player.js');
const { createServer } = require('../differential/harness/server.js');
const { mayHandOver, print } = require('./print.js');
const { program } = require('./programs.js');

const BATCH_SIZE = 100;

/** A program's seed alone decides what it is, and it is the same under every setting. */
const parametersFor = (seed) => ({ seed, numRuns: 1, unbiased: true });

/** React throws when other code has taken away a node that it needs. What a block does from then on is free. */
function whileReactSurvives(run) {
  const crash = run.findIndex(({ errors }) => errors.some((error) => /'(removeChild|insertBefore)'/.test(error)));
  return crash < 0 ? run : run.slice(0, crash);
}

async function openChecker(browser, { react, side, mode }) {
  const dev = mode === 'strict';
  const server = await createServer(react);
  const player = await openPlayer(browser, { react, dev });

  async function jobFor(source, jobSide) {
    const build = compile({ 'program.jsx': source }, 'program.jsx', jobSide, dev);
    // A hostile tag name must throw on both sides.
    const refusal = ({ message }) => ({ html: '', rest: '', refusal: message });
    return { build, mode, ...(mode === 'hydrate' && (await server.render(build).catch(refusal))) };
  }

  async function prepare(generated) {
    const source = print(generated);
    const expected = await jobFor(source, 'react');
    return jobFor(source, side).then(
      (actual) => ({ jobs: [expected, actual] }),
      (error) => ({ jobs: [expected, expected], failure: error.message }),
    );
  }

  /** For each program, its difference from React if it has one, and whether the engine took part. */
  async function compare(programs) {
    const prepared = await Promise.all(programs.map(prepare));
    const runs = await player.playAll(prepared.flatMap(({ jobs }) => jobs));
    return prepared.map(({ jobs, failure }, index) => {
      const [expected, actual] = runs.slice(index * 2, index * 2 + 2);
      const difference =
        failure ??
        (jobs[0].refusal === jobs[1].refusal ? undefined : `the server threw ${jobs.map((job) => job.refusal)}`) ??
        (mode === 'hydrate' ? htmlDifference(...jobs) : undefined) ??
        runDifference(whileReactSurvives(expected), actual, { mayHandOver: mayHandOver(programs[index]) });
      return { difference, usedEngine: usedEngine(actual) };
    });
  }

  return {
    /** Gives the seeds that differ, and how many programs used the engine. */
    async sweep(firstSeed, count) {
      const result = { failures: [], compiled: 0 };
      for (let done = 0; done < count; done += BATCH_SIZE) {
        const seeds = Array.from(
          { length: Math.min(BATCH_SIZE, count - done) },
          (_, index) => firstSeed + done + index,
        );
        const outcomes = await compare(seeds.map((seed) => fc.sample(program, parametersFor(seed))[0]));
        outcomes.forEach(({ difference, usedEngine: isCompiled }, index) => {
          if (difference) result.failures.push({ seed: seeds[index], difference });
          if (isCompiled) result.compiled++;
        });
      }
      return result;
    },

    /** The smallest program found that still differs, with its difference. */
    async explain({ seed, difference }) {
      const property = fc.asyncProperty(program, async (generated) => {
        const [outcome] = await compare([generated]);
        if (outcome.difference) throw new Error(outcome.difference);
      });
      const report = await fc.check(property, { ...parametersFor(seed), interruptAfterTimeLimit: 30_000 });
      if (!report.counterexample) return `seed ${seed}, only after the programs before it: ${difference}`;
      return `seed ${seed}, ${report.errorInstance.message}\n\n${print(report.counterexample[0])}`;
    },

    close: () => player.close(),
  };
}

module.exports = { openChecker };
