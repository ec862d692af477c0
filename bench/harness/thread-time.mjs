// Reads the CPU time of a page's main thread, which other work on the machine disturbs far less than the clock.
// A page cannot read it, but a trace records it for each `performance.mark()`.

/** Runs `work`, and gives its result with a function from a mark's name to the thread's time there, in milliseconds. */
export async function withThreadTime(session, work) {
  const marks = [];
  const collect = ({ value }) => marks.push(...value.filter(({ cat }) => cat === 'blink.user_timing'));
  session.on('Tracing.dataCollected', collect);
  await session.send('Tracing.start', {
    traceConfig: { includedCategories: ['blink.user_timing'], excludedCategories: ['*'] },
  });
  let result;
  try {
    result = await work();
  } finally {
    const complete = new Promise((resolve) => session.once('Tracing.tracingComplete', resolve));
    await session.send('Tracing.end');
    await complete;
    session.off('Tracing.dataCollected', collect);
  }

  const times = new Map();
  let latest;
  // Chromium leaves the thread's time out of an event that follows another within microseconds.
  for (const { name, tts } of marks.toSorted((a, b) => a.ts - b.ts)) times.set(name, (latest = tts ?? latest));
  function timeAt(name) {
    if (times.get(name) === undefined) throw new Error(`The trace has no thread time for the mark "${name}".`);
    return times.get(name) / 1000;
  }
  return { result, timeAt };
}
