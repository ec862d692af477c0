import { buildRows } from '../table/store.js';

const spareHtml = '<td hidden=""></td>'.repeat(100);
const rowHtml = ({ id, label }) => `<tr><td class="id">${id}</td><td>${label}</td>${spareHtml}</tr>`;
const gridHtml = (rows) => `<table><tbody>${rows.map(rowHtml).join('')}</tbody></table>`;

export async function grid({ app, container, step }) {
  const rows = buildRows(1, 1000);
  const firstRow = rows.slice(0, 1);
  let view;
  await step(
    null,
    () => (view = app.mount(container, { rows: firstRow })),
    () => gridHtml(firstRow),
  );
  await step(
    'grow',
    () => view.update({ rows }),
    () => gridHtml(rows),
  );
  await step(null, view.unmount, () => '');
}
