// Lists go through React's own serialiser, server renderer and client, packed and as they were written.
import { launchBrowser } from '../support/browser.mjs';
import { loadLayers } from './layers.js';
import { nextMajor } from './project.js';
import { takeSnapshot } from './snapshot.js';

const SEEDS = Number(process.env.SERVER_LISTS_SEEDS ?? 20);

let browser, page, layers, h;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
  layers = await loadLayers(page);
  ({ h } = layers);
});
afterAll(() => browser.close());

/** Serves the first page, and updates to the others. `meddle` runs in the browser after each step's snapshot. */
async function play(pages, meddle = () => {}) {
  const flights = [];
  for (const Page of pages) flights.push(await layers.toFlight(Page));
  const html = await layers.toHtml(flights[0]);
  const look = `(root, step) => { const snapshot = (${takeSnapshot})(root); (${meddle})(root, step); return snapshot; }`;
  const played = await page.evaluate(
    `createLayer().play(${JSON.stringify(html)}, ${JSON.stringify(flights)}, ${look})`,
  );
  return { flights, result: { html, ...played } };
}

async function expectSame(pagesFor, meddle) {
  const plain = await play(pagesFor(false), meddle);
  const packed = await play(pagesFor(true), meddle);
  expect(packed.result.html).toBe(plain.result.html);
  plain.result.seen.forEach((snapshot, step) =>
    expect(`${step}\n${packed.result.seen[step]}`).toBe(`${step}\n${snapshot}`),
  );
  expect(packed.result.errors).toEqual(plain.result.errors);
  expect(packed.flights[0]).toContain('"packed"');
  return packed;
}

/** One page for each function, which gives the row for an index. */
const listsOf =
  (...rowFunctions) =>
  (isPacked) =>
    rowFunctions.map((row) => () => {
      const rows = Array.from({ length: 60 }, (_, index) => row(index));
      return h('div', null, isPacked ? layers.plainServerList(rows, { alone: true }) : rows);
    });
const inRow = (inside) => (index) => h('div', { key: index }, h('hr'), inside(index));
const isSealed = ({ flights }) => flights[0].includes('"seal"');

describe.each([
  ['plain markup', true],
  ['anything', false],
])('random rows of %s', (_, isPlain) => {
  test.each(Array.from({ length: SEEDS }, (_seed, index) => index))('seed %i', async (seed) => {
    await expectSame((isPacked) =>
      [0, 1, 2, 3].map((edition) => layers.randomPage(seed, edition, { isPacked, isPlain })),
    );
  });
});

test('nodes and attributes that other code has changed fare as they do in React', async () => {
  const edition = (text) =>
    inRow(() =>
      h('p', { title: 'same', lang: text, style: { top: text.length } }, h('b', null, text), h('i', null, text), text),
    );
  const packed = await expectSame(listsOf(edition('one'), edition('three')), (root) => {
    const [first, second, third] = root.querySelectorAll('p');
    first.title = 'changed';
    first.style.color = 'red';
    first.prepend(document.createElement('ins'));
    second.querySelector('b').innerHTML = '<mark>o</mark>ne';
    root.append(third.querySelector('i') ?? '');
  });
  expect(isSealed(packed)).toBe(true);
});

test.each([
  ['a block in a paragraph', () => h('p', null, h('span', null, h('div')))],
  ['a row straight in a table', () => h('table', null, h('tr', null, h('td')))],
  ['text in a table row', () => h('table', null, h('tbody', null, h('tr', null, 'text')))],
  ['a link in a link', () => h('a', null, h('b', null, h('a')))],
  ['a form control', () => h('label', null, h('input', { defaultValue: 'a' }))],
  ['a title, which React hoists', () => h('p', null, h('title', null, 'a'))],
])('rows with %s are hydrated by React', async (_, inside) => {
  expect(isSealed(await expectSame(listsOf(inRow(inside))))).toBe(false);
});

test('text that the parser changes, and repeated keys, give the same page', async () => {
  const pre = (text) => inRow(() => [h('pre', { key: 0 }, text), h('p', { key: 1 }, text, h('b'), text)]);
  expect(isSealed(await expectSame(listsOf(pre('\na\r\nb'), pre('\nc'))))).toBe(true);
  const repeating = (text) => (index) => h('div', { key: index % 50 }, h('b', null, text), h('i', null, index));
  await expectSame(listsOf(repeating('a'), repeating('b')));
});

test('a sealed row that comes to hold a client component keeps its own element, and shows the same', async () => {
  const pagesFor = listsOf(
    inRow(() => h('b')),
    inRow((index) => (index === 1 ? h(layers.Client) : h('b'))),
  );
  const [plain, packed] = [await play(pagesFor(false)), await play(pagesFor(true))].map(({ result }) => result.seen[1]);
  expect(packed.match(/#\d+ DIV/g)).toEqual(plain.match(/#\d+ DIV/g));
  expect(packed.replace(/#\d+|id=\S+/g, '')).toBe(plain.replace(/#\d+|id=\S+/g, ''));
});

test.each([[''], ['a|b'], ['$1'], ['\ufeff'], ['\ud83d'], [-0], [NaN], [Infinity], [1e21]])(
  'a column of many texts or numbers keeps %p',
  async (odd) => {
    const valueAt = (index) => (index ? (typeof odd === 'string' ? `${index}`.repeat(30) : index / 3) : odd);
    const rows = inRow((index) => h('b', { title: valueAt(index) }, valueAt(index)));
    await expectSame(
      listsOf(
        inRow(() => null),
        rows,
      ),
    );
  },
);

test('the first rows with images, which React renders, are the right ones', async () => {
  const pagesFor = listsOf(inRow((index) => index > 2 && h('img', { src: `/${index % 30}.png` })));
  const [plain, packed] = [await play(pagesFor(false)), await play(pagesFor(true))].map(({ result }) => result.html);
  // Outside Next, the payload's hints do not reach the renderer, so the preloads' attributes come in another order.
  const withShortLinks = (html) => html.replace(/<link [^>]*?(href="[^"]*")[^>]*>/g, '<link $1>');
  expect(withShortLinks(packed)).toBe(withShortLinks(plain));
});

test('each server component runs as often as in React', async () => {
  const counts = [];
  for (const isPacked of [false, true]) {
    const calls = [];
    const Cell = ({ name }) => (calls.push(name), h('b', null, name));
    // Next 14 renders a repeated element twice before it reuses the result.
    const hoisted = nextMajor > 14 && h(Cell, { name: 'hoisted' });
    await layers.toFlight(listsOf((index) => h('p', { key: index }, h(Cell, { name: index }), hoisted))(isPacked)[0]);
    counts.push(calls.sort());
  }
  expect(counts[1]).toEqual(counts[0]);
});

test('what the rows have in common is sent once', async () => {
  const Page = listsOf(
    inRow((index) => h('b', { className: index % 2 ? 'an odd row' : 'an even row' }, 'Row ', index)),
  );
  const flight = await layers.toFlight(Page(true)[0]);
  expect(['"hr"', 'an odd row', 'Row '].map((text) => flight.split(text).length - 1)).toEqual([1, 1, 1]);
});

test("outside React's render of server components, as in an image's renderer, a list is its array", () => {
  const rows = [h('b', { key: 0 })];
  expect(layers.serverList(rows)).toBe(rows);
});
