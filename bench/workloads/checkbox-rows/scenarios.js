import { mountAndUpdate } from '../items.js';

export const checkboxRows = mountAndUpdate(
  ({ label, count, done }) =>
    `<li><input type="checkbox"${done ? ' checked=""' : ''}><strong>${label}</strong><span class="number">${count}</span></li>`,
);
