// A simulated fleet of servers. A tick always gives the same report.
import { drift, noise } from '@/lib/noise';

export interface Metric {
  name: string;
  value: string;
  unit: string;
  /** The points of a polyline, in a box of 100 by 30. */
  history: string;
}

export interface Host {
  name: string;
  load: number;
}

export interface LoggedRequest {
  id: number;
  path: string;
  status: number;
  milliseconds: number;
}

const METRICS = [
  { name: 'Requests', unit: 'per second', low: 4000, high: 9000, digits: 0 },
  { name: 'Latency', unit: 'ms', low: 18, high: 90, digits: 1 },
  { name: 'Errors', unit: '%', low: 0, high: 2, digits: 2 },
  { name: 'Traffic', unit: 'MB/s', low: 200, high: 950, digits: 0 },
];
const PATHS = ['/', '/cart', '/checkout', '/search', '/account', '/api/stock', '/api/prices', '/products'];
const TICKS_PER_REQUEST = 4;

const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index));

function metricsAt(tick: number): Metric[] {
  return METRICS.map(({ name, unit, low, high, digits }, channel) => {
    const level = (time: number) => 0.8 * drift(channel, time / 24) + 0.2 * drift(channel + 10, time / 3);
    const points = times(101, (x) => `${x},${(29 - level(tick - 100 + x) * 28).toFixed(1)}`);
    return { name, unit, value: (low + level(tick) * (high - low)).toFixed(digits), history: points.join(' ') };
  });
}

function hostAt(index: number, tick: number): Host {
  return { name: `web-${index + 1}`, load: Math.round(drift(100 + index, noise(index) + tick / 50) * 99) };
}

function requestNumber(id: number): LoggedRequest {
  return {
    id,
    path: PATHS[Math.floor(noise(id, 1) * PATHS.length)],
    status: noise(id, 2) < 0.1 ? 503 : 200,
    milliseconds: Math.round(8 + noise(id, 3) * noise(id, 4) * 240),
  };
}

export function reportAt(tick: number): { metrics: Metric[]; hosts: Host[]; requests: LoggedRequest[] } {
  const newest = 1000 + Math.floor(tick / TICKS_PER_REQUEST);
  return {
    metrics: metricsAt(tick),
    hosts: times(96, (index) => hostAt(index, tick)),
    requests: times(10, (age) => requestNumber(newest - age)),
  };
}
