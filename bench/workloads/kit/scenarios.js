import { playKeyedTable } from '../table/driver.js';

const part = (tag, slot, extraClass, content) =>
  `<${tag} data-slot="${slot}" class="${slot}${extraClass && ` ${extraClass}`}">${content}</${tag}>`;

function rowHtml({ id, label }, selected) {
  const cells =
    part('td', 'cell', 'id', id) +
    part('td', 'cell', '', `<a class="select">${label}</a>`) +
    part('td', 'cell', '', '<a class="remove"><span class="icon" aria-hidden="true"></span></a>') +
    part('td', 'cell', 'rest', id % 2 ? part('span', 'badge', 'up', 'paid') : part('span', 'badge', 'down', 'due'));
  return part('tr', 'row', selected ? 'selected' : '', cells);
}

function tableHtml({ rows, selected }) {
  const body = part('tbody', 'body', '', rows.map((row) => rowHtml(row, row.id === selected)).join(''));
  return `<div class="scroller">${part('table', 'table', '', body)}</div>`;
}

export const kit = (stage) => playKeyedTable(stage, tableHtml);
