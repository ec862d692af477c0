import { countFibers, lostServerNodes } from '../support/visit.mjs';

const PLACEHOLDER = 'Waiting for your browser…';
const PHONE = { width: 360, height: 740 };

export function pagesSuite(app) {
  test.each(['/', '/dashboard', '/todos', '/chart', '/catalogue', '/server', '/pages-router'])(
    "%s hydrates on the server's nodes, and fits a phone",
    async (address) => {
      const page = await app.open(address, { viewport: PHONE });
      expect(await lostServerNodes(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    },
  );

  test('the dashboard updates, with no fibers in its lists', async () => {
    const page = await app.open('/dashboard');
    await page.getByRole('button', { name: 'Run' }).click();
    await page.getByText(/^\d\d+ reports so far/).waitFor();
    expect(Number(await page.locator('tbody td').first().textContent())).toBeGreaterThan(1001);
    expect(await countFibers(page, '.metrics li, .hosts li, tbody tr')).toEqual({ elements: 110, fibers: 0 });
  });

  test('the to-do list adds, ticks, filters and removes', async () => {
    const page = await app.open('/todos');
    const titles = () => page.locator('.todos label').allTextContents();
    const hostile = '<img src=x onerror=alert(1)>';
    await page.getByLabel('When').selectOption('Later');
    await page.getByLabel('New task').pressSequentially(`${hostile}\n`);
    expect(await page.locator('.todos li').last().textContent()).toBe(`${hostile}Later×`);
    expect(await page.locator('input:focus').inputValue()).toBe('');

    await page.getByRole('checkbox', { name: hostile }).press('Space');
    await page.getByRole('radio', { name: 'Done' }).check();
    expect(await titles()).toEqual(['Wrap next.config.mjs in withBlocks', hostile]);
    await page.getByRole('button', { name: 'Remove Wrap next.config.mjs' }).click();
    expect(await titles()).toEqual([hostile]);
    expect(await page.textContent('output')).toBe('1 of 4 done');
  });

  test('the chart patches its SVG bars', async () => {
    const page = await app.open('/chart');
    await page.getByRole('slider').fill('0');
    const heights = await page.$$eval('.days rect', (bars) => bars.map((bar) => bar.height.baseVal.valueAsString));
    expect([...new Set(heights)]).toEqual(['50%']);
    expect(await countFibers(page, '.days rect')).toEqual({ elements: 365, fibers: 0 });
  });

  test('the counter counts', async () => {
    const page = await app.open('/basics');
    const counter = page.getByRole('button', { name: 'Clicks' });
    await counter.click({ clickCount: 2 });
    expect(await counter.textContent()).toBe('Clicks: 2');
    await page.getByRole('button', { name: 'Reset' }).click();
    expect(await counter.textContent()).toBe('Clicks: 0');
  });

  test('ssr: false sends its fallback, which the block replaces', async () => {
    const page = await app.open('/basics', {
      locale: 'fi-FI',
      async beforeScripts(early) {
        expect(await early.locator('.placeholder, .facts').allTextContents()).toEqual([PLACEHOLDER]);
      },
    });
    expect(await page.textContent('.facts')).toContain('fi-FI');
    expect(await lostServerNodes(page)).toEqual([`<p class="placeholder">${PLACEHOLDER}</p>`, PLACEHOLDER]);
  });

  test('ssr: false shows at once after a client-side navigation', async () => {
    const page = await app.open('/todos');
    await page.evaluate(() => {
      window.touchedText = '';
      new MutationObserver((records) => {
        for (const record of records) {
          for (const node of [...record.addedNodes, ...record.removedNodes]) window.touchedText += node.textContent;
        }
      }).observe(document.querySelector('main'), { childList: true, subtree: true });
    });
    await page.getByRole('link', { name: 'Basics' }).click();
    await page.waitForSelector('.facts');
    const touchedText = await page.evaluate(() => window.touchedText);
    expect(touchedText).toContain('Time zone');
    expect(touchedText).not.toContain(PLACEHOLDER);
  });

  test("the browser gets a macro's value", async () => {
    const html = await app.html('/basics');
    const scripts = await Promise.all([...new Set(html.match(/\/_next\/static\/[^"\\]+\.js/g))].map(app.html));
    expect(scripts.some((script) => script.includes('79,83,89,97]'))).toBe(true);
    expect(html).toContain('<li class="tag">97</li></ol>');
  });

  test('a server component renders block and For, with no wrappers', async () => {
    const page = await app.open('/server');
    const cities = await page.locator('main > ul.clocks > li.clock span').allTextContents();
    expect(cities).toHaveLength(12);
    expect(cities[3]).toBe('São Paulo');
  });

  test('the catalogue sends its markup once, and a refresh keeps its nodes', async () => {
    expect((await app.html('/catalogue')).match(/\\"scope\\":\\"row/g).length).toBeLessThan(3);
    const page = await app.open('/catalogue');
    const [cell, before] = [await page.$('tbody td'), await page.textContent('tbody')];
    await page.getByRole('button', { name: 'Check the stock' }).click();
    await page.waitForFunction((text) => document.querySelector('tbody').textContent !== text, before);
    expect(await cell.evaluate((node) => node.isConnected)).toBe(true);
    expect(await page.locator('tbody td').count()).toBe(1500);
  });

  test('the Pages Router moves keyed rows that have no fibers', async () => {
    const page = await app.open('/pages-router');
    await page.getByRole('radio', { name: 'Diameter' }).check();
    expect((await page.locator('tbody th').allTextContents()).join(' ')).toBe(
      'Mercury Mars Venus Earth Neptune Uranus Saturn Jupiter',
    );
    expect(await lostServerNodes(page)).toEqual([]);
    expect(await countFibers(page, 'tbody tr')).toEqual({ elements: 8, fibers: 0 });
  });
}
