// Random programs, as plain data that fast-check can shrink. print.js turns one into a sample's source.
const fc = require('fast-check');
const { DISTURBANCES } = require('../differential/harness/disturb.js');

const { constantFrom: oneOf } = fc;
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const upTo = (maxLength, item) => fc.array(item, { maxLength });
// A failing choice may shrink to the first one.
const weighted = (...pairs) =>
  fc.oneof({ withCrossShrink: true }, ...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const oneIn = (count) => fc.nat(count - 1).map((number) => number === count - 1);
const sometimes = (count, item) => weighted([count - 1, fc.constant(null)], [1, item]);

// Expressions may name `p` (the step's props), `item` (the nearest row) and `children`.
const condition = oneOf('p.a', 'p.b', '!p.a', 'item > "b"', 'p.list.length', 'p.list.includes(item)', 'p.v');
const expression = oneOf(
  'item',
  'p.x',
  'p.y',
  'p.v',
  'children',
  'p.list',
  '`${item}!`',
  'p.list.length',
  'p.x ?? item',
  'createElement(p.Tag, null, item)',
);
const key = oneOf('item', 'item', 'item', 'index', null, 'item + p.a', 'p.b ? item : undefined');

const attribute = weighted(
  [
    3,
    oneOf(
      'className="c"',
      'title="a &amp; &quot;b"',
      'hidden={false}',
      'tabIndex={0}',
      'data-on',
      'style={{ top: 1 }}',
    ),
  ],
  [
    5,
    fc
      .tuple(
        oneOf('className', 'title', 'id', 'disabled', 'aria-label', 'data-v', 'href', 'strokeWidth', 'draggable'),
        oneOf('item', 'p.v', 'p.w', 'p.a'),
      )
      .map(([name, value]) => `${name}={${value}}`),
  ],
  [1, oneOf('style={p.style}', 'style={{ width: p.list.length, opacity: p.a ? 0.5 : null }}')],
  [1, oneOf('{...p.rest}', '{...(p.a && { title: item })}')],
  [
    4,
    fc
      .tuple(
        oneOf('onClick', 'onClick', 'onClick', 'onClickCapture', 'onMouseDown', 'onKeyDown', 'onFocus'),
        oneOf('hear(item)', 'hear(p.list)', 'stop(item)', 'p.a ? hear(item) : undefined', '() => p.change(item)'),
      )
      .map(([name, handler]) => `${name}={${handler}}`),
  ],
);

// Few tags, so that branches often start alike. The rare ones are those that the HTML parser treats specially.
const tag = weighted(
  [30, oneOf('div', 'span', 'b')],
  [3, oneOf('section', 'button', 'ul', 'p.Tag')],
  [1, oneOf('p', 'a', 'li', 'pre', 'table', 'tr', 'td', 'h1')],
);

const leaf = weighted(
  [6, record({ kind: fc.constant('text'), text: oneOf('t', ' u ', '&lt;&amp;', '\n  v\n  w\n', "{' '}", "{''}") })],
  [16, record({ kind: fc.constant('hole'), expression })],
  [2, record({ kind: fc.constant('void'), attributes: upTo(1, attribute) })],
  [1, record({ kind: fc.constant('react'), source: oneOf('<input />', '<Counter />', '<i ref={onRef}>r</i>') })],
);

const TREES = [leaf];
const HOSTS = [];
for (let depth = 1; depth <= 4; depth++) {
  const child = TREES[depth - 1];
  const children = weighted(
    [1, upTo(2, child)],
    [depth, fc.array(child, { minLength: 1, maxLength: Math.max(depth, 3) })],
  );
  const node = (kind, fields) => record({ kind: fc.constant(kind), ...fields });
  const host = node('host', { tag, attributes: upTo(2, attribute), children, key: sometimes(20, oneOf('p.a', '"k"')) });
  const component = node('component', { which: fc.nat(2), attributes: upTo(1, attribute), children: upTo(2, child) });
  const fragment = node('fragment', { children });
  const row = weighted([4, HOSTS[depth - 2] ?? host], [3, component], [1, fragment], [2, child]);
  const list = { source: oneOf('p.list', 'p.other'), key, row };
  HOSTS.push(host);
  TREES.push(
    weighted(
      [8, leaf],
      [10, host],
      [3, node('choice', { condition, yes: child, no: child })],
      [2, node('choice', { condition, yes: host, no: host })],
      [2, node('guard', { condition, yes: child })],
      [4, node('map', list)],
      [2, node('for', { ...list, as: sometimes(4, tag), memo: oneIn(6) })],
      [3, component],
      [1, fragment],
      [1, node('array', { children })],
      [1, node('svg', { children })],
    ),
  );
}

const bodyOf = (depth) => weighted([1, TREES[depth]], [8, HOSTS[depth - 1]]);

const component = record({
  style: oneOf(
    'plain',
    'plain',
    'plain',
    'plain',
    'memo',
    'memo',
    'wrapper',
    'comparator',
    'stateful',
    'effect',
    'wrapper',
  ),
  isBlock: oneIn(5).map((isNot) => !isNot),
  body: bodyOf(2),
  earlyReturn: sometimes(5, record({ condition, body: bodyOf(1) })),
});

// Each would end its place in HTML, or run, if it were written as it is.
const hostile = oneOf(
  '"><img src=x onerror=log(1)>',
  "' onmouseover='log(1)",
  '</pre></svg><!--',
  '--><i>',
  'a;color:red;"',
  'x onclick=log(1)',
  ' JavaScript:log(1)',
  '&lt;',
).map((text) => JSON.stringify(text));

const ordinary = oneOf(
  '"s"',
  '""',
  '0',
  '7',
  'null',
  'undefined',
  'true',
  'false',
  '"<i>&\\""',
  '" "',
  'NaN',
  '"\\nn"',
);
const primitive = weighted([8, ordinary], [1, hostile]);
const hostValue = oneOf(
  '<b>e</b>',
  '<b title="t" onClick={hear("value")}>{1}<i /></b>',
  '<span key="k">e</span>',
  '<>f<b /></>',
  '<></>',
  '["m", 1, null]',
  '[<b key="1">1</b>, <b key="2">2</b>]',
  '[<b key="2">2</b>, ["n", <i />], <b key="1" />]',
  '[]',
);
const reactValue = oneOf(
  '<Counter />',
  '<b><input /></b>',
  '[<Counter key="1" />]',
  '<b ref={(node) => node?.setAttribute("data-ref", "called")} />',
);
const ordinaryRest = oneOf(
  '{}',
  'null',
  '{ id: "r", title: 1 }',
  '{ className: "r", onClick: hear("rest") }',
  '{ children: "r" }',
);
const ordinaryStyle = oneOf('undefined', '{}', '{ top: 1, color: "red" }', '{ top: 2, "--v": 0, zIndex: 1 }');

const hostileEntry = fc.tuple(hostile, hostile).map(([name, value]) => `{ [${name}]: ${value} }`);
const rest = weighted(
  [8, ordinaryRest],
  [1, hostileEntry],
  [1, hostile.map((text) => `{ ["data-" + ${text}]: 1, ONCLICK: ${text} }`)],
);
const style = weighted(
  [8, ordinaryStyle],
  [1, hostileEntry],
  [1, hostile.map((text) => `{ color: ${text}, ["--" + ${text}]: 1 }`)],
);

const disturbance = record({ disturb: fc.tuple(oneOf(...Object.keys(DISTURBANCES)), fc.nat(30), fc.nat(5)) });

function stepsOf(value, list, { Tag = oneOf('"b"', '"span"'), disturbances = 0 } = {}) {
  const props = record({
    a: fc.boolean(),
    b: fc.boolean(),
    v: primitive,
    w: primitive,
    x: value,
    y: value,
    list,
    other: list,
    rest,
    style,
    Tag,
  });
  const update = record({ props, keeps: fc.subarray(['a', 'b', 'x', 'y', 'list', 'other']) });
  const event = record({
    fire: fc.tuple(oneOf('click', 'click', 'click', 'mousedown', 'keydown', 'focus'), fc.nat(30)),
  });
  return fc.tuple(
    update,
    fc.array(weighted([3, update], [2, event], [disturbances, disturbance]), { minLength: 1, maxLength: 7 }),
  );
}

const ITEMS = [...'abcde'];
const distinct = fc.shuffledSubarray(ITEMS, { maxLength: 4 });
const hostOrPrimitive = weighted([3, primitive], [1, hostValue]);

const programWith = (value, list, options) =>
  record({
    components: upTo(3, component),
    body: bodyOf(4),
    earlyReturn: sometimes(4, record({ condition, body: bodyOf(3) })),
    local: sometimes(2, record({ isFunction: fc.boolean(), body: bodyOf(2) })),
    isForeseen: oneIn(4),
    steps: stepsOf(value, list, options).map(([first, later]) => [first, ...later]),
  });

const program = weighted(
  [12, programWith(hostOrPrimitive, distinct)],
  [7, programWith(hostOrPrimitive, distinct, { disturbances: 3 })],
  [1, programWith(hostOrPrimitive, distinct, { Tag: weighted([1, fc.constant('"b"')], [1, hostile]) })],
  [3, programWith(weighted([4, hostOrPrimitive], [1, reactValue]), distinct)],
  [1, programWith(hostOrPrimitive, upTo(4, oneOf(...ITEMS)))],
);

module.exports = { program };
