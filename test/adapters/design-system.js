// A board whose rows come through an alias, a barrel and a workspace package, and what it must do in any bundler.
// The bundler's config gives the aliases `@kit` and `stamps`.
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { eventually, ownerOf } from './support.js';

export function addDesignSystem(app) {
  cpSync(path.join(__dirname, 'fixtures/design-system'), app.root, { recursive: true });
  mkdirSync(app.path('node_modules'), { recursive: true });
  for (const name of ['stamps', 'workspace-kit'])
    symlinkSync(app.path(`packages/${name}`), app.path(`node_modules/${name}`), 'junction');
}

export const makeLabelImpure = (app) =>
  app.edit('packages/workspace-kit/label.js', 'id.toUpperCase()', '`${id} ${globalThis.clicks ?? 0}`');

export const giveLineAHook = (app) =>
  app.write(
    'packages/workspace-kit/line.jsx',
    `import { useState } from 'react';\n${app.read('packages/workspace-kit/line.jsx').replace('{id}', "{id + useState('!')[0]}")}`,
  );

const shows = (page, selector, texts) =>
  eventually(async () => expect(await page.locator(selector).allTextContents()).toEqual(texts), 60_000);

/** React gives an element new props in each render that it does not skip. */
async function keepsItsProps(page, selector, act) {
  const element = await page.$(selector);
  const props = () =>
    element.evaluateHandle((node) => node[Object.keys(node).find((key) => key.startsWith('__reactProps'))]);
  const before = await props();
  await act();
  return page.evaluate(([first, second]) => first === second, [before, await props()]);
}

export async function checkBoard(page) {
  expect(await ownerOf(page, '#lines li')).toBe('engine');
  expect(await keepsItsProps(page, 'mark', () => page.click('#count'))).toBe(true);
  await shows(page, 'time', ['at 1', 'at 1']);
}

/** After `checkBoard`. */
export async function checkHotEdits(app, page) {
  await page.check('ol input');
  makeLabelImpure(app);
  await shows(page, 'mark', Array(2).fill(expect.stringMatching(/^[ab] \d$/)));
  // Were the board still compiled as before, it would skip the badges.
  await eventually(async () => {
    await page.click('#count');
    const count = await page.textContent('#count');
    expect(await page.locator('mark').allTextContents()).toEqual([`a ${count}`, `b ${count}`]);
  }, 30_000);

  giveLineAHook(app);
  await shows(page, '#lines li', ['a!', 'b!']);
}
