import { conclusionOf } from '../../src/cli/compare/conclusion.ts';
import { findConsoleDifference } from '../../src/cli/compare/console-differences.ts';
import { PageComparison } from '../../src/cli/compare/differences.ts';
import { resultsOf } from '../../src/cli/compare/results.ts';
import { withoutAccidents } from '../../src/cli/compare/snapshot.ts';
import { toFigure } from '../../src/cli/compare/statistics.ts';
import { workIn } from '../../src/cli/compare/trace.ts';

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
  expect(new PageComparison(plain, [list('3', 'b', 'd', 'e')])).toEqual({
    leftOut: ['the last children of ul', 'text of ul > li:nth-of-type(1)'],
  });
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
  [[['error: 404'], ['error: 404']], [['error: 404', 'error: 500']], { plain: 'nothing', compiled: '"error: 500"' }],
  [[['error: 404'], []], [['error: 500'], ['error: 500']], { plain: 'nothing', compiled: '"error: 500"' }],
  [[['404 at 1'], ['404 at 2']], [['500 at 3']], { plain: '"404 at 1"', compiled: '"500 at 3"' }],
  [[['saved'], ['saved']], [['saved', 'saved']], { plain: '"saved"', compiled: '"saved", 2 times' }],
  [[['id a1f'], ['id 9bc']], [['id c3', 'id 4d']], { plain: '"id a1f"', compiled: '"id c3", 2 times' }],
  [[['poll'], ['poll', 'poll', 'poll']], [['poll', 'poll']], undefined],
])('the consoles %j and %j give %j', (plain, compiled, expected) => {
  expect(findConsoleDifference(plain, compiled)).toEqual(expected && { where: 'the console', ...expected });
});

test("React's ids count only by which are equal, and the port not at all", () => {
  expect(withoutAccidents('_R_1b_ radix-«r2» _R_1b_ http://127.0.0.1:4000/', 'http://127.0.0.1:4000')).toBe(
    ':id0: radix-:id1: :id0: http://localhost/',
  );
});

test.each([
  ['apart', [30, 31, 29, 33, 30, 32], [10, 11, 12, 10, 11], 'less'],
  ['overlapping', [30, 10, 29, 12, 30, 32], [10, 31, 12, 30, 11], 'unsure'],
  ['apart by very little', [100, 100, 101, 101, 100, 100], [98, 98, 99, 98, 98], 'none'],
  ['too few', [30, 31, 30], [10, 11], 'unsure'],
])('times that are %s', (_, plain, compiled, change) => {
  expect(toFigure('script', plain, compiled)).toMatchObject({ change });
});

test('a step that fails only when compiled is a difference, and one that fails anyway is a problem', () => {
  const page = element('html', { '(status)': '200', '(address)': 'http://localhost/' });
  const seen = { page, console: [], figures: { thread: 1 } };
  const [works, fails] = [
    [seen, seen, seen],
    [seen, { failure: 'Timeout' }],
  ];
  const steps = [{ name: 'sort' }, { name: 'filter' }];
  const results = (plain, compiled) =>
    resultsOf({ route: '/', steps, plain: [plain, plain], compiled: [compiled], rebuilt: [] }, 'http://localhost/');
  expect(results(works, fails)).toMatchObject([
    { dom: undefined },
    { step: 'sort', dom: { compiled: 'fails: Timeout' } },
  ]);
  expect(results(fails, fails)[1].problem).toBe('It fails without next-blocks: Timeout');
});

describe('the last sentence', () => {
  const times = (plain, compiled, runs) => [Array(runs + 1).fill(plain), Array(runs).fill(compiled)];
  const step = (name, thread, script, runs = 5) => ({
    route: '/',
    step: name,
    figures: {
      thread: toFigure('thread', ...times(...thread, runs)),
      script: toFigure('script', ...times(...script, runs)),
    },
  });

  test.each([
    [[step('sort', [116, 73], [80, 37])], 'Worth shipping for "sort" (116 ms to 73 ms).'],
    [
      [step('sort', [116, 73], [80, 37]), step('open', [20, 30], [10, 20])],
      'Worth shipping for "sort" (116 ms to 73 ms), though it slows "open" (20 ms to 30 ms).',
    ],
    [[step('sort', [116, 73], [80, 37], 2)], expect.stringMatching(/^Too early.*116 ms to 73 ms.*--runs 5/)],
    [[step('sort', [100, 95], [20, 15])], "No gain: script is only 20% of the main thread's time in these steps."],
    [[step('sort', [100, 99], [80, 79])], expect.stringMatching(/^No gain: script is 80% .*saves too little of it\.$/)],
    [[step('sort', [116, 73], [80, 37]), { route: '/a', problem: 'x' }], expect.stringMatching(/^No verdict/)],
    [[step('tick', [4, 2], [3, 1])], expect.stringMatching(/^No gain/)],
  ])('%#', (results, sentence) => expect(conclusionOf(results, 2)).toEqual(sentence));

  test('after enough visits, a small gain that may be chance is none', () => {
    expect(conclusionOf([step('sort', [63, 57], [20, 14], 2)], 5)).toMatch(/^No gain: script is only 32%/);
  });
});

test("a trace gives each moment of the main thread to one part, and none of Playwright's", () => {
  const span = (name, start, length, data) => ({
    name,
    ph: 'X',
    pid: 1,
    tid: 1,
    args: { data },
    ts: start * 1000,
    dur: length * 1000,
    tdur: length * 1000,
  });
  const trace = [
    span('RunTask', 0, 30),
    span('DevToolsSession::DispatchProtocolCommand', 0, 30),
    span('EvaluateScript', 1, 20),
    span('RunTask', 40, 50),
    span('EventDispatch', 41, 30, { type: 'pointerdown' }),
    span('RunMicrotasks', 45, 25),
    span('Layout', 50, 8),
    span('Paint', 80, 6),
    span('Paint', 81, 5),
    { ...span('RunTask', 0, 500), tid: 2 },
    { ...span('EventTiming', 40, 0, { duration: 64 }), ph: 'b' },
    { ...span('TimeStamp', 99, 0, { message: 'next-blocks' }), ph: 'I' },
  ];
  expect(workIn(trace)).toEqual({ script: 22, layout: 8, paint: 6, other: 14, thread: 50, response: 64 });
});
