// React's scheduler prefers setImmediate to MessageChannel. Supplying one lets a sample run, and count, all the work that
// a side puts off, with no frame painted in between. This module must load before React does.
const tasks = [];
globalThis.setImmediate = (task) => tasks.push(task);

export async function settle() {
  for (;;) {
    await undefined;
    await undefined;
    if (tasks.length === 0) return;
    tasks.shift()();
  }
}
