// Lists go through React's own serialiser, server renderer and client, packed and as they were written.
import { launchBrowser } from '../support/browser.mjs';
import { compile, evaluate } from '../support/compile.js';
import { loadLayers } from './flight.js';
import { nextMajor } from './project.js';
import { randomPage } from './random-pages.js';
import { takeSnapshot } from './snapshot.js';

const SEEDS = Array.from({ length: Number(process.env.SERVER_LISTS_SEEDS ?? 25) }, (_, seed) => seed);
const EDITIONS = [0, 1, 2, 3];

let browser, page, layers, h;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
  layers = await loadLayers(page);
  h = layers.React.createElement;
});
afterAll(() => browser.close());

/** Serves the first page, and updates to the others. */
async function play(pages) {
  const flights = [];
  for (const Page of pages) flights.push(await layers.toFlight(Page));
  const html = await layers.toHtml(flights[0]);
  const played = await page.evaluate(
    `createLayer().play(${JSON.stringify(html)}, ${JSON.stringify(flights)}, ${takeSnapshot})`,
  );
  return { flights, html, ...played };
}

/** Says whether anything was packed. */
async function expectSame(pagesFor) {
  const plain = await play(pagesFor(false));
  const packed = await play(pagesFor(true));
  expect(packed.html).toBe(plain.html);
  plain.seen.forEach((snapshot, step) => expect(`${step}\n${packed.seen[step]}`).toBe(`${step}\n${snapshot}`));
  expect(packed.errors).toEqual(plain.errors);
  return packed.flights.some((flight) => flight.includes('"packed"'));
}

/** One page for each function, which gives the rows. */
const pagesWith = (lists) => (isPacked) =>
  lists.map((rows) => () => {
    const tree = h('div', null, 'before', rows(), 'after');
    return isPacked ? layers.packLists(tree, [[null, 'div', [1]]]) : tree;
  });
const rowsOf = (inside) => () => Array.from({ length: 60 }, (_, key) => h('div', { key }, h('hr'), inside(key)));
const expectSameRows = async (...insides) => expect(await expectSame(pagesWith(insides.map(rowsOf)))).toBe(true);
const flightOf = (inside, isPacked) => layers.toFlight(pagesWith([rowsOf(inside)])(isPacked)[0]);

describe.each([
  ['plain markup', true],
  ['anything', false],
])('random rows of %s', (_, isPlain) => {
  test.each(SEEDS)('seed %i', async (seed) => {
    const lists = EDITIONS.map((edition) => () => layers.randomRows(seed, edition, isPlain));
    expect(await expectSame(pagesWith(lists))).toBe(true);
  });
});

test('random pages, compiled, keep the nodes that React keeps', async () => {
  let packedCount = 0;
  for (let seed = 0; seed < 4 * SEEDS.length; seed++) {
    const source = randomPage(seed);
    const { code } = compile(source, { filename: 'app/page.tsx', auto: true, nextRoutes: {} });
    function pagesFor(isPacked) {
      const { default: Page, data } = evaluate(isPacked ? code : source, layers.imports);
      return [0, 1, 3, 2, 0].map((edition) => () => {
        Object.assign(data, { edition, ids: edition % 2 ? [1, 2, 3] : [2, 1] });
        return h(Page);
      });
    }
    packedCount += await expectSame(pagesFor).catch((error) => {
      throw Object.assign(error, { message: `Seed ${seed}:\n${code}\n${error.message}` });
    });
  }
  expect(packedCount).toBeGreaterThan(2 * SEEDS.length);
}, 600_000);

test.each([
  ['a block in a paragraph', () => h('p', null, h('span', null, h('div')))],
  ['text in a table row', () => h('table', null, h('tbody', null, h('tr', null, 'text')))],
  ['text that the parser changes', () => h('p', null, 'a\r\nb', h('b'))],
  ['a title, which React hoists', () => h('p', null, h('title', null, 'a'))],
  ['a title in an SVG, which it does not', () => h('svg', null, h('g', null, h('title', null, 'a')))],
  ['an image', (index) => h('p', null, h('img', { src: `data:,${index}` }), h('img', { srcSet: `#${index % 30}` }))],
  ['an image in a picture', (index) => h('picture', null, h('img', { src: `#${index}` }))],
  ['options', () => h('select', { defaultValue: 'b' }, h('option', null, 'a'), h('option', null, 'b'))],
])('rows with %s give the same page', (_, inside) => expectSameRows(inside));

test.each([2, 60])(
  'elements that stand in %i rows, in their components and beside the list are the same page',
  async (length) => {
    const pagesFor = (isPacked) =>
      [0, 1].map((label) => () => {
        const [first, second, third] = [1, 2, 3].map((deep) => h(layers.Client, { label, extra: { deep } }));
        const row = (key) =>
          h(
            'p',
            { key },
            h('b', null, first),
            h(layers.Client, null, first, second),
            h(layers.Link, { href: '/' }, second),
            third,
          );
        const tree = h(
          'div',
          null,
          third,
          Array.from({ length }, (_, key) => row(key)),
          second,
        );
        return isPacked ? layers.packLists(tree, [[null, 'div', [1]]]) : tree;
      });
    expect(await expectSame(pagesFor)).toBe(true);
  },
);

test('rows may nest to any depth', async () => {
  const Nest = ({ depth }) => (depth ? h('b', null, h(Nest, { depth: depth - 1 })) : 'bottom');
  layers.declarePure(Nest);
  // Next 14 sends a tree in one piece.
  const depth = nextMajor > 14 ? 3000 : 300;
  expect(await flightOf((index) => !index && h(Nest, { depth }), true)).toContain('bottom');
});

test.each([[''], ['a|b'], ['$1'], ['\ufeff'], ['\ud83d'], [-0], [NaN], [Infinity], [1e21]])(
  'a column of many texts or numbers keeps %p',
  (odd) => {
    const valueAt = (index) => (index ? (typeof odd === 'string' ? `${index}`.repeat(30) : index / 3) : odd);
    return expectSameRows(
      () => null,
      (index) => h('b', { title: valueAt(index) }, valueAt(index)),
    );
  },
);

test('server components that are not proved pure run as often as in React, in its order and with its ids', async () => {
  const runs = [];
  for (const isPacked of [false, true]) {
    const calls = [];
    const Cell = ({ name }) => (calls.push(name + layers.React.useId()), h('b', null, name));
    const Pure = ({ name }) => h('p', null, h(Cell, { name }));
    layers.declarePure(Pure);
    // Next 14 renders a repeated element twice before it reuses the result.
    const repeated = nextMajor > 14 && h(Pure, { name: 'repeated' });
    const inside = (index) => h('p', null, h(Cell, { name: `a${index}` }), h(Pure, { name: `b${index}` }), repeated);
    await flightOf(inside, isPacked);
    runs.push(calls);
  }
  expect(runs[0].length).toBeGreaterThanOrEqual(120);
  expect(runs[1]).toEqual(runs[0]);
});

test('what the rows have in common is sent once', async () => {
  const Label = ({ index }) => h('b', { className: index % 2 ? 'an odd row' : 'an even row' }, 'Row ', index);
  layers.declarePure(Label);
  const flight = await flightOf((index) => h(Label, { index }), true);
  expect(['"hr"', 'an odd row', 'Row '].map((text) => flight.split(text).length - 1)).toEqual([1, 1, 1]);
});
