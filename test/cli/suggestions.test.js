// What the report advises for the components that keep a list from being shared.
import { suggestionsFor } from '../../dist/cjs/cli/report/suggestions.js';
import { createProject } from '../support/project.js';

function adviceFor(imports, row, files) {
  const list = `${imports}\nexport const List = ({ items }) => <ul>{items.map((item) => <li key={item.id}>${row}</li>)}</ul>;`;
  const { decisions } = createProject({ 'list.tsx': list, ...files }).compile('list.tsx', { auto: true });
  return suggestionsFor([{ file: 'list.tsx', decisions, diagnostics: [] }]);
}

const installed = (name) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0' }),
  [`node_modules/${name}/index.js`]: '',
});

const adviceForTable = (declaration) =>
  adviceFor("import { Tag } from './tag';", '<Tag /><input />', {
    'tag.tsx': "import { ring } from './styles'; export const Tag = () => <b className={ring.join(' ')} />;",
    'styles.ts': `\n${declaration}`,
  });

test('an exported table is to be frozen, where it is declared', () => {
  expect(adviceForTable("export const ring = ['a'] as const;")).toMatchObject([
    {
      cause: expect.stringMatching(/styles\.ts:2:14 /),
      fix: expect.stringContaining('Object.freeze'),
      placesInLists: 1,
    },
  ]);
  expect(adviceForTable("export const ring = Object.freeze(['a']);")).toEqual([]);
});

test("the app's own wrapper is one blocker, through whatever renders it", () => {
  const advice = adviceFor(
    "import { Surface } from './surface'; import { Card } from './card';",
    '<Surface /><Card />',
    {
      ...installed('kit'),
      'surface.tsx': "import { polymorphic } from 'kit';\nexport const Surface = polymorphic(() => <div />);",
      'card.tsx': "import { Surface } from './surface'; export const Card = () => <Surface />;",
    },
  );
  expect(advice).toMatchObject([
    { title: '<Surface>, <Card>', cause: expect.stringMatching(/surface\.tsx:2:24 .*`polymorphic`/), placesInLists: 2 },
  ]);
});

test("a package's function is named", () => {
  const advice = adviceFor("import { Day } from './day';", '<Day />', {
    ...installed('dates'),
    'day.tsx': "import { format } from 'dates'; export const Day = ({ at }) => <b>{format(at)}</b>;",
  });
  expect(advice).toMatchObject([{ title: 'dates', fix: expect.stringContaining('as a prop') }]);
});

test('a data field called `current` blocks nothing', () => {
  const step = 'export const Step = ({ step }) => <b>{step.current}</b>;';
  expect(adviceFor("import { Step } from './step';", '<Step step={item} />', { 'step.tsx': step })).toEqual([]);
});

test('an edit is advised where a block() gains nothing without it', () => {
  const source = "import { block } from 'next-blocks';\nconst Card = block(() => <p><b /></p>);\nCard();";
  const { decisions } = createProject({ 'card.tsx': source }).compile('card.tsx', {});
  expect(suggestionsFor([{ file: 'card.tsx', decisions, diagnostics: [] }])).toMatchObject([
    { title: 'Card', fix: 'Render it as an element.' },
  ]);
});
