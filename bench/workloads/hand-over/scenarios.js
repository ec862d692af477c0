// The data holds a stateful component where the source suggests text, which no compiler can foresee.
import { createElement, useState } from 'react';
import { itemsAt, listHtml, mountAndUpdate } from '../items.js';

function Editor() {
  const [text] = useState('editing');
  return createElement('u', null, text);
}

const withNotes = (tick, editedId) =>
  itemsAt(tick).map((item) => ({ ...item, note: item.id === editedId ? createElement(Editor) : 'saved' }));

const itemHtml = ({ label, count, note }) =>
  `<li><strong>${label}</strong><span class="number">${count}</span>` +
  `<em>${note === 'saved' ? note : '<u>editing</u>'}</em></li>`;

const fromTheStart = mountAndUpdate(itemHtml, (tick) => withNotes(tick, 500));

export async function handOver(stage) {
  await fromTheStart(stage);

  const { app, container, step } = stage;
  let items = withNotes(0);
  let view;
  const html = () => listHtml(items, itemHtml);
  await step(null, () => (view = app.mount(container, { items })), html);
  items = withNotes(1, 500);
  await step('hand-over', () => view.update({ items }), html);
  await step(null, view.unmount, () => '');
}
