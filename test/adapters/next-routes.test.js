import { transform } from 'next-blocks/compiler';
import { createApp } from './support.js';

const list =
  'export default ({ rows }) => <ul>{rows.map((row) => <li key={row}><b>{row}</b><i /><u /><s /></li>)}</ul>;';
const usesEngine = (filename, nextRoutes) =>
  !transform(list, { filename, nextRoutes, auto: true }).diagnostics.some(({ code }) => code === 'server-only') &&
  transform(list, { filename, nextRoutes, auto: true }).decisions.every(({ outcome }) => outcome === 'compiled');

test.each([
  'components/app/layout.tsx',
  'src/components/app/page.tsx',
  'features/pages/api/card.tsx',
  'app/_parts/layout.tsx',
  'app/shop/_parts/deep/icon.tsx',
  'app/page.mjs',
  '../ui/app/layout.tsx',
  '/site/components/app/layout.tsx',
])('%s is an ordinary file', (filename) => {
  expect(usesEngine(filename)).toBe(true);
});

test.each([
  'app/icon.tsx',
  './app/(shop)/[id]/route.tsx',
  'src\\app\\icon2.tsx',
  'pages/_document.tsx',
  'pages/api.tsx',
])("%s is one of Next's own", (filename) => expect(usesEngine(filename)).toBe(false));

test('of a real file, the nearest package.json tells the project, and `app` there hides `src/app`', () => {
  const files = ['apps/web/app/icon.jsx', 'apps/web/src/app/icon.jsx', 'apps/docs/src/app/icon.jsx'];
  const app = createApp(null, {
    ...Object.fromEntries(files.map((file) => [file, list])),
    'apps/web/package.json': '{}',
    'apps/docs/package.json': '{}',
  });
  const found = files.map((file) => usesEngine(app.path(file)));
  app.remove();
  expect(found).toEqual([false, true, false]);
});
