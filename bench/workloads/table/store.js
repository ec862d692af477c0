import { labelFor } from '../labels.js';

export const commands = ['create', 'create-many', 'append', 'update', 'swap', 'clear'];
export const initialState = { rows: [], selected: 0, nextId: 1 };

export function buildRows(firstId, count) {
  const rows = [];
  for (let id = firstId; id < firstId + count; id++) rows.push({ id, label: labelFor(id) });
  return rows;
}

export function swapped(rows) {
  const copy = rows.slice();
  copy[1] = rows.at(-2);
  copy[rows.length - 2] = rows[1];
  return copy;
}

export function reduce(state, { type, id }) {
  const { rows, nextId } = state;
  switch (type) {
    case 'create':
      return { ...state, rows: buildRows(nextId, 1000), nextId: nextId + 1000 };
    case 'create-many':
      return { ...state, rows: buildRows(nextId, 10_000), nextId: nextId + 10_000 };
    case 'append':
      return { ...state, rows: rows.concat(buildRows(nextId, 1000)), nextId: nextId + 1000 };
    case 'update':
      return { ...state, rows: rows.map((row, index) => (index % 10 ? row : { ...row, label: `${row.label} !` })) };
    case 'swap':
      return { ...state, rows: swapped(rows) };
    case 'clear':
      return { ...state, rows: [] };
    case 'select':
      return { ...state, selected: id };
    case 'remove':
      return { ...state, rows: rows.filter((row) => row.id !== id) };
  }
}
