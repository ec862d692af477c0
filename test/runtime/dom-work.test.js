/** @jest-environment jsdom */
// Speed, without a timer: how much DOM work each kind of change takes.
import { load } from '../support/compile.js';
import { hasFiber, NO_WORK, recordDomWork } from '../support/dom-work.js';
import { createProject } from '../support/project.js';
import { render } from '../support/render.js';

const ROW = `<tr className={row.id === selected ? 'on' : ''}><td>{row.id}</td><td><a onClick={() => row}>{row.label}</a></td></tr>`;

const tables = {
  'block rows in a For': () =>
    load(`import { block, For } from 'next-blocks';
      const Row = block(({ row, selected }) => ${ROW});
      export default ({ rows, selected }) =>
        <table><tbody><For each={rows}>{(row) => <Row key={row.id} row={row} selected={selected} />}</For></tbody></table>;`),
  'a map in a block': () =>
    load(`import { block } from 'next-blocks';
      export default block(({ rows, selected }) =>
        <table><tbody>{rows.map((row) => ${ROW.replace('<tr', '<tr key={row.id}')})}</tbody></table>);`),
  "another file's wrappers in auto mode": () =>
    createProject({
      'table.jsx': `import { Body, Row, Cell } from './kit';
        export default function Table({ rows, selected }) {
          return <table><Body>{rows.map((row) => <Row key={row.id} className={row.id === selected ? 'on' : ''}>
            <Cell>{row.id}</Cell><Cell><a onClick={() => row}>{row.label}</a></Cell></Row>)}</Body></table>;
        }`,
      'kit.jsx': `import { forwardRef } from 'react';
        export const Body = forwardRef((props, ref) => <tbody ref={ref} {...props} />);
        export function Row({ className, ...rest }) { return <tr className={'row ' + className} {...rest} />; }
        export const Cell = ({ children }) => <td>{children}</td>;`,
    }).load('table.jsx', { auto: true }),
};

const rowsOf = (ids) => ids.map((id) => ({ id, label: `row ${id}` }));
const ids = Array.from({ length: 30 }, (_, index) => index);

describe.each(Object.keys(tables))('%s', (name) => {
  function workFor(props) {
    const { container, update } = render(tables[name]().default, { rows: rowsOf(ids) });
    const work = recordDomWork(container, () => update({ rows: rowsOf(ids), ...props }));
    const shown = [...container.querySelectorAll('tr')];
    expect(shown.map((row) => row.lastChild.textContent)).toEqual(
      (props.rows ?? rowsOf(ids)).map(({ label }) => label),
    );
    expect(shown.filter(hasFiber)).toEqual([]);
    return work;
  }

  test('an unchanged render touches nothing', () => expect(workFor({})).toEqual(NO_WORK));

  test('a changed text is one write', () => {
    expect(workFor({ rows: rowsOf(ids).with(7, { id: 7, label: 'new' }) })).toEqual({ ...NO_WORK, writes: 1 });
  });

  test('a changed attribute is one write', () => expect(workFor({ selected: 7 })).toEqual({ ...NO_WORK, writes: 1 }));

  test('a swap is two moves', () => {
    expect(workFor({ rows: rowsOf(ids.with(1, 28).with(28, 1)) })).toEqual({ ...NO_WORK, moves: 2 });
  });

  test('the last row going first is one move', () => {
    expect(workFor({ rows: rowsOf([29, ...ids.slice(0, 29)]) })).toEqual({ ...NO_WORK, moves: 1 });
  });

  test('a removed row is one removal', () => {
    expect(workFor({ rows: rowsOf(ids.toSpliced(3, 1)) })).toEqual({ ...NO_WORK, removals: 1 });
  });

  test('a new row is one insertion', () => {
    expect(workFor({ rows: rowsOf(ids.toSpliced(3, 0, 99)) })).toEqual({ ...NO_WORK, inserts: 1 });
  });

  test('clearing is one removal', () => {
    expect(workFor({ rows: [] })).toEqual({ ...NO_WORK, removals: 1 });
  });
});

test('rows are cloned, not built', () => {
  const { update } = render(tables['block rows in a For']().default, { rows: rowsOf([0]) });
  const createElement = jest.spyOn(document, 'createElement');
  const cloneNode = jest.spyOn(Node.prototype, 'cloneNode');
  update({ rows: rowsOf(ids) });
  expect([createElement.mock.calls.length, cloneNode.mock.calls.length]).toEqual([0, 29]);
  jest.restoreAllMocks();
});

test('constant elements that are spread into a row are cloned with it, until they change', () => {
  const { default: Grid, cells } = load(`import { block } from 'next-blocks';
    export const cells = [0, 1, 2].map((n) => <td key={n}>{n}</td>);
    export default block(({ rows }) => <table><tbody>{rows.map(({ id }) => <tr key={id}><th>{id}</th>{...cells}</tr>)}</tbody></table>);`);
  const { container, update } = render(Grid, { rows: rowsOf([7]) });
  const createElement = jest.spyOn(document, 'createElement');
  update({ rows: rowsOf([7, 8]) });
  expect(createElement).not.toHaveBeenCalled();
  jest.restoreAllMocks();

  const lastCell = container.querySelector('tr').lastChild;
  cells.reverse();
  update({ rows: rowsOf([7, 8]) });
  expect([container.textContent, container.querySelector('td')]).toEqual(['72108210', lastCell]);
});
