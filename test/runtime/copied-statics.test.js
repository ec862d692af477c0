/** @jest-environment jsdom */
import { createElement } from 'react';
import { load } from '../support/compile.js';
import { render } from '../support/render.js';

test.each([false, true])('a guard that copies the statics of a row still hides it, with dev %s', (dev) => {
  jest.spyOn(console, 'warn').mockImplementation(() => {});
  const options = { auto: true, dev };
  const { Price } = load(`export function Price({ amount }) { return <p><b>{amount}</b></p>; }`, options);
  const { Table } = load(
    `export const Table = ({ rows }) => <ul>{rows.map((row) => <li key={row.id}>{row.value}</li>)}</ul>;`,
    options,
  );
  const Guarded = Object.assign(({ allowed, ...rest }) => (allowed ? createElement(Price, rest) : 'hidden'), Price);
  const rowsOf = (allowed) => [{ id: 1, value: createElement(Guarded, { allowed, amount: 5 }) }];
  const { container, update } = render(Table, { rows: rowsOf(false) });
  expect([container.textContent, Object.keys(Price)]).toEqual(['hidden', []]);
  update({ rows: rowsOf(true) });
  expect(container.textContent).toBe('5');
});
