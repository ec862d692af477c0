import { mountAndUpdate } from '../items.js';

export const linkRows = mountAndUpdate(
  ({ id, label, count }) => `<li><a href="/items/${id}">${label}</a><span class="number">${count}</span></li>`,
);
