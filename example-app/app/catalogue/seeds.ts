import { noise } from '@/lib/noise';

const KINDS = ['Tomato', 'Bean', 'Squash', 'Lettuce', 'Pepper', 'Radish', 'Carrot', 'Kale', 'Onion', 'Basil'];
const FIRST_NAMES = ['Early', 'Golden', 'Winter', 'Giant', 'Dwarf', 'Purple', 'Sweet', 'Hardy', 'Striped', 'Royal'];
const LAST_NAMES = ['Wonder', 'Gem', 'Beauty', 'Star', 'Crown'];

export interface Seed {
  id: number;
  name: string;
  kind: string;
  days: number;
  price: number;
  packets: number;
}

/** 500 varieties. The stock changes with the clock, so a refresh has something to show. */
export function listSeeds(now: number): Seed[] {
  return Array.from({ length: 500 }, (_, id) => ({
    id,
    name: `${FIRST_NAMES[Math.floor(id / 10) % 10]} ${LAST_NAMES[Math.floor(id / 100)]}`,
    kind: KINDS[id % 10],
    days: 25 + Math.floor(noise(id, 1) * 90),
    price: 1.5 + Math.floor(noise(id, 2) * 40) / 10,
    packets: Math.max(0, Math.floor(noise(id, now) * 60) - 6),
  }));
}
