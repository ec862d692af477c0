import { findConsoleDifference, PageComparison } from '../../src/cli/compare/differences.ts';
import { resultsOf } from '../../src/cli/compare/results.ts';
import { withoutAccidents } from '../../src/cli/compare/snapshot.ts';
import { toFigure } from '../../src/cli/compare/statistics.ts';

const element = (tag, attributes, ...children) => ({ tag, attributes, children });
const list = (...texts) => element('html', {}, element('ul', {}, ...texts.map((text) => element('li', {}, text))));
const differenceOf = (plain, compiled) => new PageComparison(plain, compiled).difference;

test.each([
  ['other text', list('a', 'x'), { where: 'text of ul > li:nth-of-type(2)', plain: '"b"', compiled: '"x"' }],
  ['a lost row', list('a'), { where: 'in ul', plain: '<li> with the text "b"', compiled: 'nothing' }],
  ['an extra row', list('a', 'b', 'c'), { where: 'in ul', plain: 'nothing', compiled: '<li> with the text "c"' }],
  [
    'an extra attribute',
    { ...list('a', 'b'), attributes: { lang: 'en' } },
    { where: 'lang of the page', plain: 'nothing', compiled: '"en"' },
  ],
])('%s is a difference', (_, compiled, expected) => {
  expect(differenceOf([list('a', 'b'), list('a', 'b')], [compiled, compiled])).toEqual(expected);
});

test('what varies between plain visits is left out, and hides nothing beside it', () => {
  const plain = [list('1', 'b'), list('2', 'b', 'c')];
  expect(new PageComparison(plain, [list('3', 'b', 'd', 'e')])).toEqual({ varyingPlaces: 2 });
  expect(differenceOf(plain, [list('3', 'x')])).toMatchObject({ compiled: '"x"' });
});

describe('where each build draws its rows from a few values', () => {
  const [plain, rebuilt] = [list('up', 'up', 'b'), list('down', 'up', 'b')];
  const differenceTo = (compiled) => new PageComparison([plain, plain], [compiled], [rebuilt]).difference;

  test('a row on which the plain builds agree may show another of them', () => {
    expect(differenceTo(list('up', 'down', 'b'))).toBeUndefined();
  });

  test('any other value, or one of them in a row of another sort, is a difference', () => {
    expect(differenceTo(list('up', 'x', 'b'))).toMatchObject({ plain: '"up"', compiled: '"x"' });
    expect(differenceTo(list('up', 'up', 'down'))).toMatchObject({ plain: '"b"', compiled: '"down"' });
  });

  test('the same holds for an element that some rows have', () => {
    const icons = (...shown) => list(...shown.map((has) => element('b', {}, ...(has ? [element('svg', {})] : []))));
    const [first, second, compiled] = [icons(true, true), icons(false, true), icons(true, false)];
    expect(new PageComparison([first, first], [compiled], [second]).difference).toBeUndefined();
    expect(new PageComparison([first, first], [compiled], [first]).difference).toMatchObject({ compiled: 'nothing' });
  });
});

test.each([
  [[['log: at 1'], ['log: at 2']], [['log: at 3'], ['log: at 4']], undefined],
  [[[], ['warning: slow']], [['warning: slow'], ['warning: slow']], undefined],
  [
    [['log: 3 rows'], ['log: 3 rows']],
    [['log: 4 rows'], ['log: 4 rows']],
    { plain: '"log: 3 rows"', compiled: '"log: 4 rows"' },
  ],
  [[[], []], [['error: at 1'], ['error: at 2']], { plain: 'nothing', compiled: '"error: at 1"' }],
])('the consoles %j and %j give %j', (plain, compiled, expected) => {
  expect(findConsoleDifference(plain, compiled)).toEqual(expected && { where: 'the console', ...expected });
});

test("React's ids count only by which are equal, and the port not at all", () => {
  expect(withoutAccidents('_R_1b_ radix-«r2» _R_1b_ http://127.0.0.1:4000/', 'http://127.0.0.1:4000')).toBe(
    ':id0: radix-:id1: :id0: http://localhost/',
  );
});

test.each([
  ['apart', [30, 31, 29, 33, 30, 32], [10, 11, 12, 10, 11], true],
  ['overlapping', [30, 10, 29, 12, 30, 32], [10, 31, 12, 30, 11], false],
  ['apart by very little', [100, 100, 101, 101, 100, 100], [98, 98, 99, 98, 98], false],
  ['too few', [30, 31, 30], [10, 11], false],
])('times that are %s', (_, plain, compiled, isMeasurable) => {
  expect(toFigure('script', plain, compiled)).toMatchObject({ isMeasurable });
});

test('a step that fails only when compiled is a difference, and one that fails anyway is a problem', () => {
  const page = element('html', { '(status)': '200', '(address)': 'http://localhost/' });
  const seen = { page, console: [], figures: { script: 1 } };
  const [works, fails] = [
    [seen, seen, seen],
    [seen, { failure: 'Timeout' }],
  ];
  const steps = [{ name: 'sort' }, { name: 'filter' }];
  const results = (plain, compiled) =>
    resultsOf({ route: '/', steps, plain: [plain, plain], compiled: [compiled], rebuilt: [] }, '');
  expect(results(works, fails)).toMatchObject([
    { dom: undefined },
    { step: 'sort', dom: { compiled: 'fails: Timeout' } },
  ]);
  expect(results(fails, fails)[1].problem).toBe('It fails without next-blocks: Timeout');
});
