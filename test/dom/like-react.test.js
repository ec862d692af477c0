// After each step, the DOM, the fields' state, the focus and the calls of refs are React's.
import fc from 'fast-check';
import { usePage } from './browser.js';

const current = usePage('./pages/like-react.js');

async function expectLikeReact(...cases) {
  const results = JSON.parse(await current.page.evaluate(`JSON.stringify(${JSON.stringify(cases)}.map(playAll))`));
  results.forEach(({ react, jsx, blocks }, index) => {
    expect({ steps: cases[index], jsx, blocks }).toEqual({ steps: cases[index], jsx: react, blocks: react });
  });
  return results[0].react;
}

const sample = (arbitrary) => fc.sample(arbitrary, { seed: 23, numRuns: 60 });
const stepsOf = (tree) =>
  fc
    .tuple(
      tree,
      fc.array(fc.oneof(tree, tree, fc.constantFrom('edit', 'edit', 'reset')), { minLength: 4, maxLength: 8 }),
    )
    .map(([first, others]) => [first, ...others]);
const anyOf = (choices) =>
  fc.record(Object.fromEntries(Object.entries(choices).map(([name, values]) => [name, fc.constantFrom(...values)])));

test('a range has its value, in whatever order the props are', async () => {
  const props = Object.entries({ value: 150.5, type: 'range', min: 120, max: 200, step: 0.5 });
  const orders = sample(fc.shuffledSubarray(props, { minLength: props.length }));
  const [shown] = await expectLikeReact(...orders.map((order) => [['input', Object.fromEntries(order)]]));
  expect(shown).toContain(' 150.5,');
});

const TYPES = `text search email url tel password hidden number range date month week time datetime-local color
  checkbox radio submit reset button image`.split(/\s+/);

test.each(['value', 'defaultValue'])('an input of each type with %s', async (name) => {
  const values = ['', 0, 7, '7.0', 150, 'a', '2020-02-02', '#112233'];
  const input = anyOf({ [name]: values, max: [null, 5, 200], name: [null, 'a'] });
  // React ignores the default of these two, and with it their name.
  const types = TYPES.filter((type) => name === 'value' || !/submit|reset/.test(type));
  const cases = types.flatMap((type) =>
    sample(stepsOf(input.map((props) => ['input', { ...props, type }]))).slice(0, 8),
  );
  await expectLikeReact(...cases);
});

test('an input that changes its type', async () => {
  const input = anyOf({ value: [3, 150], type: [null, 'range', 'checkbox', 'number'], max: [200] });
  await expectLikeReact(...sample(stepsOf(input.map((props) => ['input', props]))));
});

test.each(['checked', 'defaultChecked'])('checkboxes and radio buttons with %s', async (name) => {
  const group = anyOf({ type: ['checkbox', 'radio'], on: [0, 1, 2], group: ['a', 'b'] }).map(({ type, on, group }) => [
    'p',
    null,
    ...[0, 1].map((value) => ['input', { [name]: value === on, type, name: group, value }]),
  ]);
  await expectLikeReact(...sample(stepsOf(group)));
});

test.each(['value', 'defaultValue'])('a textarea with %s', async (name) => {
  await expectLikeReact(...sample(stepsOf(anyOf({ [name]: ['', '0', 'a\nb'] }).map((props) => ['textarea', props]))));
});

test.each(['value', 'defaultValue'])('a select with %s', async (name) => {
  const select = fc
    .tuple(fc.subarray([1, 2, 3, 9], { minLength: 1 }), fc.boolean(), fc.subarray([1, 2, 3, 4]))
    .map(([values, multiple, options]) => [
      'select',
      { [name]: multiple ? values : values[0], multiple },
      ...options.map((value) => ['option', { key: value, value, disabled: value === 1 }, `${value}`]),
    ]);
  await expectLikeReact(...sample(stepsOf(select)));
});

test('markup, text and elements take turns in one element', async () => {
  const content = fc.constantFrom(
    ['div', { dangerouslySetInnerHTML: { __html: '<b>a</b>' } }],
    ['div', { dangerouslySetInnerHTML: { __html: 'b' } }],
    ['div', null],
    ['div', { title: 't' }, 'text'],
    ['div', null, ['i', null]],
    ['div', { id: 'a' }, ['i', null], 'text'],
  );
  await expectLikeReact(...sample(fc.array(content, { minLength: 5 })));
});

test.each(['object', 'plain', 'cleans'])('%s refs are set, changed and cleared in order', async (sort) => {
  const ref = (suffix) => ({ ref: sort + suffix });
  const log = await expectLikeReact([
    ['div', ref(1), ['p', ref(2), ['b', ref(3)]], ['i', ref(4)]],
    ['div', ref(1), ['p', ref(2), ['b', ref(3)]], ['i', ref(4)]],
    ['div', ref(5), ['p', ref(2), ['b', ref(6)]], ['i', null]],
    ['div', ref(5), ['u', ref(2)], ['i', ref(4)]],
    ['div', ref(5), 'text'],
    ['p', ref(5), ['b', ref(3)]],
  ]);
  expect(log[0]).toBe(`${sort}3 b,true,body`);
});

test.each(['input', 'textarea', 'select', 'button', 'div'])('autoFocus on a new %s', async (tag) => {
  const field = (key, autoFocus) => [tag, { key, autoFocus, tabIndex: 0, ref: 'plain' + key }];
  await expectLikeReact([
    ['p', null, field(1, true), field(2, false)],
    ['p', null, field(1, true), field(2, true)],
    ['p', null, field(3, true), field(1, true), field(2, true)],
  ]);
});

test('muted and selected are properties', async () => {
  const tree = (on) => [
    'p',
    null,
    ['video', { muted: on }],
    ['select', null, ['option', null], ['option', { selected: on }]],
  ];
  await expectLikeReact([tree(true), tree(false), tree(true)]);
});

test('a custom element gets properties, and attributes as they are spelled', async () => {
  const props = anyOf({
    value: [[1, 2], 3],
    compact: [true, false],
    'data-on': [true, false],
    maxStars: [5, null],
    className: ['a', 'b'],
  });
  await expectLikeReact(
    ...sample(
      fc.array(
        props.map((each) => ['x-stars', each]),
        { minLength: 3 },
      ),
    ),
  );
});
