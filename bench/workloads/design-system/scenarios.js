// What a person and a server do to a list of products. The four apps made of libraries' components all play it.
import { formatPrice, makeProducts } from './products.js';

const ROWS = '[data-product]';

function type(input, text) {
  // React ignores an input event whose value went through the element's own setter.
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

export async function mountAlone({ app, container, step }) {
  const items = makeProducts();
  let view;
  await step('mount', () => (view = app.mount(container, { items })));
  await step(null, view.unmount, () => '');
}

export async function products({ app, container, step }) {
  let items = makeProducts();
  let view;
  const find = (selector) => container.querySelector(selector);

  // The harness compares each page with React's. This makes sure that the step had its effect at all.
  async function play(operation, action, worked) {
    await step(operation, action);
    if (!worked()) throw new Error(`The page does not show the effect of ${operation}.`);
  }
  const hasRows = (count) => () => container.querySelectorAll(ROWS).length === count;
  const says = (selector, text) => () => find(selector).textContent.includes(text);
  const dearer = (item) => ({ ...item, cents: item.cents + 1 });

  function receive(operation, change) {
    items = items.map(change);
    return play(operation, () => view.update({ items }), says('[data-product="40"]', formatPrice(items[40].cents)));
  }

  await play('mount', () => (view = app.mount(container, { items })), hasRows(200));
  for (const turn of [1, 2]) {
    const help = find('#help');
    await play(
      'unrelated',
      () => help.click(),
      () => Boolean(find('aside')) === (turn === 1),
    );
    const control = find(`[data-product="${turn * 30}"] [aria-label="Select"]`);
    await play('select', () => control.click(), says('output', `${turn} selected`));
    await receive('edit', (item) => (item.id === 40 ? dearer(item) : item));
    // A response is parsed anew, so the unchanged rows are new objects too.
    await receive('refetch', (item) => (item.id % 20 === 0 ? dearer(item) : { ...item }));
    await receive('change-all', dearer);
  }
  const input = find('input');
  await play('filter', () => type(input, 'north'), hasRows(100));
  await play('unfilter', () => type(input, ''), hasRows(200));
  await step(null, view.unmount, () => '');
}
