// An invented stock market. A seed, a row and a tick always give the same quote.
import { drift, noise } from '@/lib/noise';

export interface Quote {
  id: number;
  symbol: string;
  company: string;
  sector: string;
  price: string;
  change: string;
  rising: boolean;
  bid: string;
  ask: string;
  low: string;
  high: string;
  /** Where the price stands between low and high, as a CSS percentage. */
  position: string;
}

const PLACES = ['Alder', 'Basalt', 'Cinder', 'Dune', 'Ember', 'Fjord', 'Gale', 'Heron', 'Iris', 'Juniper', 'Kelp'];
const SECTORS = ['Energy', 'Foods', 'Freight', 'Health', 'Metals', 'Optics', 'Robotics', 'Textiles', 'Water'];
const DAILY_SWING = 0.06;

function quoteAt(seed: number, id: number, tick: number): Quote {
  const place = PLACES[Math.floor(noise(seed, id, 1) * PLACES.length)];
  const sector = SECTORS[Math.floor(noise(seed, id, 2) * SECTORS.length)];
  const open = 200 + noise(seed, id, 3) * 700;
  const level = 0.95 * drift(seed + id, id / 7 + tick / 90) + 0.05 * noise(id, tick);
  const change = (level * 2 - 1) * DAILY_SWING;
  const price = open * (1 + change);
  return {
    id,
    symbol: `${place.slice(0, 2).toUpperCase()}${sector[0]}${id}`,
    company: `${place} ${sector}`,
    sector,
    price: price.toFixed(2),
    change: `${change < 0 ? '−' : '+'}${Math.abs(change * 100).toFixed(1)}%`,
    rising: change >= 0,
    bid: Math.floor(price).toString(),
    ask: Math.ceil(price).toString(),
    low: (open * (1 - DAILY_SWING)).toFixed(0),
    high: (open * (1 + DAILY_SWING)).toFixed(0),
    position: `${Math.round(level * 20) * 5}%`,
  };
}

export function quotesAt(seed: number, count: number, tick: number): Quote[] {
  return Array.from({ length: count }, (_, index) => quoteAt(seed, index + 1, tick));
}
