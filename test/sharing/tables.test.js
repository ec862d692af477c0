/** @jest-environment jsdom */
// A component that reads an exported table is skipped until other code changes that table.
import { createProject } from '../support/project.js';
import { render } from '../support/render.js';

const OPTIONS = { auto: { threshold: 0 }, steady: { components: ['Probe'] } };
const TONES = `export const tones = { ok: { names: ['a'] }, none: undefined };`;
const FILES = {
  'lib/tones.js': TONES,
  'lib/index.js': `export { tones as palette } from './tones';`,
  'ui/probe.jsx': `import { useState } from 'react';
    export function Probe(props) { useState(); globalThis.renders++; return <i {...props} />; }`,
  'ui/badge.jsx': `import { palette } from '../lib/index'; import { Probe } from './probe';
    export const Badge = () => <Probe title={JSON.stringify(palette)} ref={() => {}} />;`,
  'app/list/page.jsx': `import { Badge } from '../../ui/badge'; export { palette } from '../../lib/index';
    export default ({ text }) => <p>{text}<Badge /></p>;`,
};

function play(options, changes, files) {
  const page = createProject({ ...FILES, ...files }).load('app/list/page.jsx', options);
  const { container, update } = render(page.default, { text: 0 });
  globalThis.renders = 0;
  const pages = changes.map(
    (change, index) => (change(page.palette), update({ text: index + 1 }), container.innerHTML),
  );
  return { pages, renders: globalThis.renders };
}
const nothing = () => {};

test('it is skipped while nothing changes', () => {
  expect([{}, OPTIONS].map((options) => play(options, [nothing, nothing]).renders)).toEqual([2, 0]);
});

test.each([
  ['a value', (table) => (table.ok = 'b')],
  ['a new key', (table) => (table.more = 1)],
  ['a key that goes', (table) => delete table.ok],
  ['a key in place of an undefined one', (table) => delete table.none && (table.more = 1)],
  ['the order of keys', (table) => Object.assign(table, { ok: [table.ok, delete table.ok][0] }, { none: 1 })],
  ['an array inside', (table) => table.ok.names.push('b')],
  ["an array's length", (table) => (table.ok.names.length = 3)],
])('a change to %s shows at the next render', (_, change) => {
  const changes = [nothing, change, nothing];
  const { pages } = play({}, changes);
  expect(pages[1].slice(4)).not.toBe(pages[0].slice(4));
  expect(play(OPTIONS, changes).pages).toEqual(pages);
});

test('a change that is undone shows too', () => {
  const changes = [(table) => (table.none = 1), (table) => (table.none = undefined)];
  expect(play(OPTIONS, changes).pages).toEqual(play({}, changes).pages);
});

test('a table that holds a Date is never taken for unchanged', () => {
  const files = { 'lib/tones.js': 'export const tones = { since: new Date(0) };' };
  const changes = [nothing, (table) => table.since.setTime(1)];
  expect(play(OPTIONS, changes, files).pages).toEqual(play({}, changes, files).pages);
});

const codeWith = (files) => createProject({ ...FILES, ...files }).compile('app/list/page.jsx', OPTIONS).code;

test("the table is imported last, so that the app's modules run in their order", () => {
  expect(codeWith({})).toMatch(/import \{ tones as _tones \} from "..\/..\/lib\/tones";\n$/);
});

test('a file that a server component may import gets no new import of code for the browser', () => {
  const tones = { 'lib/tones.js': `import 'client-only'; ${TONES}` };
  const inClient = (name) => ({ [name]: `'use client'; ${FILES[name]}` });
  const [badge, page] = ['ui/badge.jsx', 'app/list/page.jsx'].map(inClient);
  const cases = [{ ...tones, ...badge }, tones, badge, { ...tones, ...badge, ...page }];
  expect(cases.map((files) => codeWith(files).includes('lib/tones'))).toEqual([false, true, true, true]);
});

test.each([
  ['a large table', { 'lib/tones.js': `export const tones = [${'1, '.repeat(600)}];` }],
  ["one behind another package's path", { 'lib/package.json': '{}' }],
])('%s is not watched', (_, files) => expect(codeWith(files)).not.toMatch(/unlessChanged|Badge\]/));
