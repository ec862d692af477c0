// What the fixture must do, whichever bundler built it.
import { openPage, ownerOf } from './support.js';

export const options = { auto: true, filter: { exclude: 'src/legacy.jsx' } };

export const serverHtml = /^<main><ul id="explicit" data-answer="42"><li><span>Row .*<li>c<\/li><\/ul><\/main>$/;

export async function checkApp(browser, url, expectedProblems = []) {
  const { page, problems } = await openPage(browser, url);
  await page.click('#explicit li:nth-child(2) button');
  expect(await page.locator('#explicit span').allTextContents()).toEqual(['Row 1', 'Row 3']);
  expect(await ownerOf(page, '#explicit li')).toBe('engine');
  expect(await ownerOf(page, '#ordinary li')).toBe('engine');
  expect(await ownerOf(page, '#legacy li')).toBe('react');
  expect(problems).toEqual(expectedProblems);
  return page;
}
