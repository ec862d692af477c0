/** A number from 0 up to 1 that looks random, but is the same on the server and in the browser. */
export function noise(...integers: number[]): number {
  let hash = 0x9e3779b9;
  for (const integer of integers) {
    hash = Math.imul(hash ^ integer, 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
    hash ^= hash >>> 13;
  }
  return (hash >>> 0) / 2 ** 32;
}

/** Noise that drifts as `time` grows, reaching an unrelated value at each whole number. */
export function drift(channel: number, time: number): number {
  const step = Math.floor(time);
  const part = time - step;
  const eased = part * part * (3 - 2 * part);
  return noise(channel, step) * (1 - eased) + noise(channel, step + 1) * eased;
}
