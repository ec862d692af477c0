// The data and the scenario of the workloads that blocks cannot speed up.
import { labelFor } from './labels.js';

export const itemsAt = (tick, length = 1000) =>
  Array.from({ length }, (_, id) => ({ id, label: labelFor(id), count: id + tick, done: id % 3 === 0 }));

export const listHtml = (items, itemHtml) => `<ul>${items.map(itemHtml).join('')}</ul>`;

export function mountAndUpdate(itemHtml, dataAt = itemsAt) {
  return async ({ app, container, step }) => {
    let items = dataAt(0);
    let view;
    const html = () => listHtml(items, itemHtml);
    await step('mount', () => (view = app.mount(container, { items })), html);
    for (const tick of [1, 2]) {
      items = dataAt(tick);
      await step('update', () => view.update({ items }), html);
    }
    await step(null, view.unmount, () => '');
  };
}
