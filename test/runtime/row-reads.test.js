/** @jest-environment jsdom */
// Which rows the engine calls again. Each shows its price through `toFixed`, which counts the calls.
import runtime from 'react/jsx-runtime';
import { load } from '../support/compile.js';
import { hasFiber } from '../support/dom-work.js';
import { render } from '../support/render.js';

const PRICE = '<b>{row.price.toFixed(1)}</b><i />';

/** After one of three rows has changed in place. */
function callsFor(row) {
  const { default: List } = load(
    `const Row = ${row};
    export default ({ rows, onPick }) => <ul>{rows.map((row) => <Row key={row.id} row={row} onPick={onPick} />)}</ul>;`,
    { auto: true },
  );
  const rows = [1, 2, 3].map((id) => ({ id, price: id, tags: ['new'], owner: { name: 'Ada' } }));
  const onPick = () => {};
  const { container, update } = render(List, { rows, onPick });
  const toFixed = jest.spyOn(Number.prototype, 'toFixed');
  rows[1].price = 9;
  update({ rows, onPick });
  const { length } = toFixed.mock.calls;
  toFixed.mockRestore();
  const prices = [...container.querySelectorAll('b')];
  expect([prices.map(({ textContent }) => textContent), prices.some(hasFiber)]).toEqual([['1.0', '9.0', '3.0'], false]);
  return length;
}

test.each([
  `({ row }) => <li>${PRICE}</li>`,
  `(props) => { const { row } = props; return <li onClick={() => props.onPick(row)}>${PRICE}</li>; }`,
  `({ row, onPick }) => { const pick = () => onPick(row.tags); return <li onClick={pick}>${PRICE}</li>; }`,
  `({ row, size = 2 }) => <li style={{ width: row.id * size }}>{row.owner && row.owner.name}${PRICE}</li>`,
  `({ row }) => <li>{row.tags.length > 0 ? row.owner?.name : row.id}${PRICE}</li>`,
])('only the changed row is called: %s', (row) => expect(callsFor(row)).toBe(1));

test.each([
  `({ row }) => <li>{row.tags.join()}${PRICE}</li>`,
  `({ row }) => <li>{JSON.stringify(row.owner)}${PRICE}</li>`,
  `({ row }) => <li>{row['id']}${PRICE}</li>`,
  `({ row, ...rest }) => <li title={rest.title}>${PRICE}</li>`,
  `({ row }) => <li>{Math.abs(row.id) > 5 && row.owner.name}${PRICE}</li>`,
  `({ row }) => { const drag = {}; return <li onClick={() => (drag.isOn = true)}>${PRICE}</li>; }`,
])('every row is called: %s', (row) => expect(callsFor(row)).toBe(3));

test('a row is not skipped if a component in it reads a table that may change', () => {
  const { default: List, labels } = load(
    `export const labels = { due: 'Due' };
    const Status = ({ status }) => <u>{labels[status]}</u>;
    const Row = ({ row }) => <li><b>{row.id}</b><Status status={row.status} /></li>;
    export default ({ rows }) => <ul>{rows.map((row) => <Row key={row.id} row={row} />)}</ul>;`,
    { auto: true },
  );
  const rows = [{ id: 1, status: 'due' }];
  const { container, update } = render(List, { rows });
  labels.due = 'Late';
  update({ rows });
  expect([container.textContent, hasFiber(container.querySelector('u'))]).toEqual(['1Late', false]);
});

test('an unchanged row is not even made into an element, wherever the others go', () => {
  const source = `const Row = ({ row }) => <li>${PRICE}</li>;
    export default ({ rows }) => <ul>{rows.map((row) => <Row key={row.id} row={row} />)}</ul>;`;
  const { default: List } = load(source, { auto: true });
  const rows = Array.from({ length: 50 }, (_, id) => ({ id, price: id }));
  const { container, update } = render(List, { rows });
  const jsx = jest.spyOn(runtime, 'jsx');
  const rowsMadeFor = (next) => {
    jsx.mockClear();
    update({ rows: next });
    expect(container.querySelectorAll('li')).toHaveLength(next.length);
    return jsx.mock.calls.filter(([, props]) => 'row' in props).length;
  };
  const swapped = rows.with(1, rows[48]).with(48, rows[1]);
  expect([rows, swapped, swapped.toSpliced(4, 1), swapped].map(rowsMadeFor)).toEqual([0, 2, 0, 1]);
  jsx.mockRestore();
});
