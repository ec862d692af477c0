import { lostServerNodes } from '../support/visit.mjs';

const SIDES = ['Plain React', 'Auto mode'];

// React puts an element's newest props on its node, so a skipped one keeps the object that it had.
const propsOfButtons = (table) =>
  [...table.querySelectorAll('tbody button')].map(
    (button) => button[Object.keys(button).find((key) => key.startsWith('__reactProps$'))],
  );

export function ordersSuite(app) {
  test("it hydrates on the server's nodes, and fits a phone", async () => {
    const page = await app.open('/orders', { viewport: { width: 360, height: 740 } });
    // Radix removes the hidden input of a checkbox that turns out to be in no form.
    expect((await lostServerNodes(page)).filter((html) => !html.startsWith('<input'))).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test('both sides show the same after selecting, sorting, a menu and refetches', async () => {
    const page = await app.open('/orders');
    const sides = SIDES.map((name) => page.getByRole('region', { name }));
    for (const side of sides) {
      await side.getByRole('checkbox', { name: 'Select 1002' }).click();
      await side.getByRole('button', { name: 'Actions for 1003' }).click();
      await page.getByRole('menuitem', { name: 'Select only this' }).click();
      await side.getByRole('button', { name: 'Total' }).click();
      expect(await side.locator('[aria-checked=true]').getAttribute('aria-label')).toBe('Select 1003');
    }
    await page.getByRole('button', { name: 'Run' }).click();
    for (const side of sides) await side.getByText(/^\d+\.\d ms$/).waitFor();
    await page.getByRole('button', { name: 'Pause' }).click();
    // The sides update in two tasks, so they can be apart for a moment.
    await page.waitForFunction(() => {
      const [plain, compiled] = [...document.querySelectorAll('.orders')].map((table) =>
        table.innerHTML.replace(/radix-[\w-]+/g, ''),
      );
      return plain === compiled;
    });
  });

  test('selecting a row renders the buttons of all rows in plain React, and one in auto mode', async () => {
    const page = await app.open('/orders');
    const rendered = [];
    for (const name of SIDES) {
      const table = page.getByRole('region', { name }).locator('table');
      const before = await table.evaluateHandle(propsOfButtons);
      await table.getByRole('checkbox', { name: 'Select 1002' }).click();
      const after = await table.evaluateHandle(propsOfButtons);
      rendered.push(await after.evaluate((all, old) => all.filter((props) => !old.includes(props)).length, before));
    }
    expect(rendered).toEqual([400, 1]);
  });
}
