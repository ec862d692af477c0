import assert from 'node:assert/strict';
import { countFibers, lostServerNodes, visit } from './visit.mjs';

/** Proves, on a page that shows the small app's <Scores>, that its blocks were compiled and work. */
export async function checkScores(browser, url) {
  const rows = (page) => page.locator('#scores li').allTextContents();
  const assertRows = async (page, expected) => assert.equal((await rows(page)).join(), expected);
  const { page, problems } = await visit(browser, url, { beforeScripts: (early) => assertRows(early, 'Red0,Blue0') });
  try {
    assert.equal((await lostServerNodes(page)).join(), '', 'Hydration must keep the nodes that the server sent.');
    await page.getByText('Blue').click();
    await page.getByRole('button', { name: 'Add a team' }).click();
    await page.getByText('Team 3').waitFor();
    await assertRows(page, 'Red0,Blue1,Team 30');
    assert.equal((await countFibers(page, 'main')).fibers, 1, 'React must have hydrated the page.');
    assert.equal((await countFibers(page, '#scores li')).fibers, 0, 'The rows have fibers, so they were not compiled.');
    assert.equal(problems.join('\n'), '');
  } finally {
    await page.close();
  }
}
