import { countFibers } from '../support/visit.mjs';

const ROWS = '.quotes tbody tr';
const tbodyOf = (html) => html.match(/<tbody>.*<\/tbody>/s)[0];

// Attribute order and the spelling of a style differ between server HTML and the DOM, and mean nothing.
const describeRows = (page) =>
  page.$$eval(`${ROWS}, ${ROWS} *`, (elements) =>
    elements.map((element) => {
      const { localName, className, ariaLabel, ariaPressed, style, textContent } = element;
      return [localName, className, ariaLabel, ariaPressed, style.width, textContent].join();
    }),
  );

export function gridSuite(app) {
  test('the rows are in the server HTML', async () => {
    expect(tbodyOf(await app.html('/')).match(/<tr\b/g)).toHaveLength(1000);
  });

  test("two requests with different data never see each other's HTML", async () => {
    const rowsFor = async (seed) => tbodyOf(await app.html(`/?seed=${seed}`));
    const alone = [await rowsFor(0), await rowsFor(1)];
    const [first, second] = alone.map((html) => html.split('</tr>').slice(0, -1));
    expect(first.filter((row, index) => row === second[index])).toEqual([]);

    const seeds = [0, 1, 1, 0, 1, 0, 0, 1];
    const together = await Promise.all(seeds.map(rowsFor));
    expect(together.map((html) => alone.indexOf(html))).toEqual(seeds);
  });

  test("both sides show the same rows, and only React's have fibers", async () => {
    const page = await app.open('/');
    expect(await countFibers(page, ROWS)).toEqual({ elements: 1000, fibers: 0 });
    expect((await countFibers(page, `${ROWS} *`)).fibers).toBe(0);
    const hydrated = await describeRows(page);

    await page.getByLabel('React', { exact: true }).check();
    expect(await countFibers(page, ROWS)).toEqual({ elements: 1000, fibers: 1000 });
    expect(await describeRows(page)).toEqual(hydrated);

    await page.getByLabel('Blocks', { exact: true }).check();
    expect(await countFibers(page, ROWS)).toEqual({ elements: 1000, fibers: 0 });
    expect(await describeRows(page)).toEqual(hydrated);
  });

  test('a row answers the mouse and the keyboard, and stays compiled', async () => {
    const page = await app.open('/');
    const watchedRows = () => page.$$eval(`${ROWS}.watched`, (rows) => rows.map((row) => row.sectionRowIndex));
    await page.locator('.star').nth(2).click();
    expect(await watchedRows()).toEqual([2]);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(await watchedRows()).toEqual([2, 3]);
    expect((await countFibers(page, ROWS)).fibers).toBe(0);
  });

  test('the row count follows its control, and running measures both sides', async () => {
    const page = await app.open('/');
    await page.locator('.toolbar').getByLabel('100', { exact: true }).check();
    expect(await page.locator(ROWS).count()).toBe(100);
    const scores = () => page.locator('[data-score] strong').allTextContents();
    expect(await scores()).toEqual(['– ms', '– ms']);
    const before = await page.textContent('.quotes tbody');

    await page.locator('.toolbar').getByText('Run').click();
    await page.locator('[data-score=blocks] strong', { hasText: /\d/ }).waitFor();
    await page.locator('[data-score=react] strong', { hasText: /\d/ }).waitFor();
    expect(await page.textContent('.quotes tbody')).not.toBe(before);
    const isBlank = (canvas) =>
      canvas
        .getContext('2d')
        .getImageData(0, 0, canvas.width, canvas.height)
        .data.every((byte) => !byte);
    expect(await page.$eval('canvas', isBlank)).toBe(false);
  });
}
