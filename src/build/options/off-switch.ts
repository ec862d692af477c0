// `NEXT_BLOCKS=off` rules the compiler out with no edit. Million's imports still resolve.
import type { Settings } from './settings.ts';

let hasAnnounced = false;

export function isSwitchedOff({ log }: Settings): boolean {
  const isOff = process.env.NEXT_BLOCKS?.trim().toLowerCase() === 'off';
  if (isOff && log && !hasAnnounced) {
    hasAnnounced = true;
    console.warn('[next-blocks] NEXT_BLOCKS is off, so nothing is compiled.');
  }
  return isOff;
}
