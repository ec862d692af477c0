import { itemsAt } from '../items.js';

export async function mountAlone({ app, container, step }) {
  const items = itemsAt(0, 2000);
  let view;
  await step('mount', () => (view = app.mount(container, { items })));
  await step(null, view.unmount, () => '');
}

export async function emptied({ app, container, step, pause }) {
  let view;
  const show = (tick, count) => step(null, () => view.update({ items: itemsAt(tick, count) }));
  await step(null, () => (view = app.mount(container, { items: [] })));
  await pause();
  await show(0, 20_000);
  await show(1, 20_000);
  await show(2, 0);
  await pause();
  await step(null, view.unmount, () => '');
}
