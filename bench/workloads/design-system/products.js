import { labelFor } from '../labels.js';

const statuses = ['active', 'draft', 'archived'];

export const makeProducts = () =>
  Array.from({ length: 200 }, (_, id) => ({
    id,
    name: labelFor(id),
    shelf: id % 2 ? 'north' : 'south',
    status: statuses[id % statuses.length],
    cents: 500 + id * 37,
    stock: (id * 7) % 90,
  }));

export const formatPrice = (cents) => `$${(cents / 100).toFixed(2)}`;
