// Steps for `compare`, on the compiled one of the example app's two tables of 200 orders.
const table = (page) => page.getByRole('region', { name: 'Auto mode' });

export default {
  '/orders': {
    // The page refetches by itself unless the visitor asks for less motion.
    'load it paused': async (page) => {
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await page.reload();
    },
    'select a row': (page) => table(page).getByRole('checkbox').nth(1).click(),
    'select all': (page) => table(page).getByRole('checkbox').first().click(),
    sort: (page) => table(page).getByRole('button', { name: 'Total' }).click(),
  },
};
