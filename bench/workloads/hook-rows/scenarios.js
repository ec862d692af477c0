import { mountAndUpdate } from '../items.js';

export const hookRows = mountAndUpdate(
  ({ label, count }) => `<li><strong>${label}</strong><span class="number">${count}</span><a>More</a></li>`,
);
