import { noise } from '@/lib/noise';

export interface Order {
  id: string;
  customer: string;
  shipped: boolean;
  cents: number;
}

const CUSTOMERS = ['Harbour Books', 'Pine Bakery', 'Oriel Cycles', 'Tern Travel', 'Juniper Tea', 'Anvil Tools'];

/** What a server might answer at its nth request: every order is a new object, and one in twenty has changed. */
export function ordersAt(request: number): Order[] {
  return Array.from({ length: 200 }, (_, index) => {
    const revision = Math.floor((request + index) / 20);
    return {
      id: String(1001 + index),
      customer: CUSTOMERS[Math.floor(noise(index) * CUSTOMERS.length)],
      shipped: noise(index, revision, 1) < 0.5,
      cents: 500 + Math.floor(noise(index, revision, 2) * 40_000),
    };
  });
}
