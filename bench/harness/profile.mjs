export const SAMPLING_INTERVAL_US = 100;

// Starting and stopping the profiler is no part of the operation.
const overhead = new Set(['profile', 'profileEnd', '(root)', '(idle)']);

/** The functions with the most self time, in milliseconds for one run of the operation. */
export function hottestFunctions(profiles, count = 30) {
  const times = new Map();
  for (const { nodes, samples, timeDeltas } of profiles) {
    const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
    // The first delta is the profiler's own start-up.
    for (let index = 1; index < samples.length; index++) {
      const { functionName, url, lineNumber } = frames.get(samples[index]);
      if (overhead.has(functionName)) continue;
      const label = (functionName || '(anonymous)') + (url.endsWith('app.js') ? ` :${lineNumber + 1}` : '');
      times.set(label, (times.get(label) ?? 0) + timeDeltas[index] / 1000 / profiles.length);
    }
  }
  const all = [...times].map(([label, time]) => ({ label, time })).toSorted((a, b) => b.time - a.time);
  const total = all.reduce((sum, { time }) => sum + time, 0);
  return all.slice(0, count).map((entry) => ({ ...entry, share: entry.time / total }));
}
