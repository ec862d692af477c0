// Uses a table app as a person would, by clicking, and keeps a model of what the page must show.
import { commands, initialState, reduce } from './store.js';

export const toolbarHtml = `<nav>${commands.map((type) => `<button id="${type}">${type}</button>`).join('')}</nav>`;

const rowHtml = ({ id, label }, selected) =>
  `<tr${selected ? ' class="selected"' : ''}><td class="id">${id}</td><td><a class="select">${label}</a></td>` +
  `<td><a class="remove"><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>`;

const plainTableHtml = ({ rows, selected }) =>
  `<table><tbody>${rows.map((row) => rowHtml(row, row.id === selected)).join('')}</tbody></table>`;

export async function openTable({ app, container, step }, tableHtml = plainTableHtml) {
  let state = initialState;
  let view;
  const html = () => `<div>${toolbarHtml}${tableHtml(state)}</div>`;
  const rowAt = (index) => container.querySelectorAll('tbody tr')[index];
  await step(null, () => (view = app.mount(container)), html);

  return {
    rowAt,
    /** Clicks a toolbar button, or the link of the row at `index`. */
    click(operation, type, index) {
      const target = index === undefined ? container.querySelector(`#${type}`) : rowAt(index).querySelector(`.${type}`);
      state = reduce(state, { type, id: state.rows[index]?.id });
      return step(operation, () => target.click(), html);
    },
    forgetModel: () => (state = initialState),
    close: () => step(null, view.unmount, () => ''),
  };
}

export async function playKeyedTable(stage, tableHtml) {
  const { click, rowAt, close } = await openTable(stage, tableHtml);
  await click('create', 'create');
  for (let turn = 0; turn < 2; turn++) await click('update', 'update');
  for (const index of [3, 500, 7, 900]) await click('select', 'select', index);
  for (let turn = 0; turn < 2; turn++) await click('swap', 'swap');
  const follower = rowAt(6);
  for (let turn = 0; turn < 2; turn++) await click('remove', 'remove', 4);
  if (stage.keepsNodes && rowAt(4) !== follower)
    throw new Error('A row lost its node when those above it were removed: it is not keyed.');
  await click('replace', 'create');
  await click('clear', 'clear');
  await click('create', 'create');
  await click('append', 'append');
  await close();
}
