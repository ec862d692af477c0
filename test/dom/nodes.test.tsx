/**
 * @jest-environment jsdom
 * @jsxImportSource next-blocks/dom
 */
import * as dom from 'next-blocks/dom';
import { NO_WORK, recordDomWork } from '../support/dom-work.js';
import { Badge } from './badge.js';

const { block, comment, config, createBlock, html, list, mapArray, mount, multi, patch, remove, text, toggler } = dom;

let root;
beforeEach(() => (root = document.body.appendChild(document.createElement('div'))));
const mounted = (node) => (mount(node, root), node);

describe('block', () => {
  test('runs its function once, and writes only what changed', () => {
    const render = jest.fn(({ tone, label }) => (
      <p className={tone}>
        a {label} <b style={{ color: tone }}>z</b>
      </p>
    ));
    const Card = block(render);
    const card = mounted(Card({ tone: 'red', label: '<i>' }));
    expect(root.innerHTML).toBe('<p class="red">a &lt;i&gt; <b style="color: red;">z</b></p>');
    expect(recordDomWork(root, () => patch(card, Card({ tone: 'red', label: 2 })))).toEqual({ ...NO_WORK, writes: 1 });
    expect(render).toHaveBeenCalledTimes(1);
  });

  test('takes nodes as props, other blocks as tags, and a fragment as its root', () => {
    const Term = block((props) => <dt>{props.name}</dt>);
    const Entry = block((props) => (
      <>
        <Term name={props.name} />
        <dd>{props.body}</dd>
        {props.name}
      </>
    ));
    const entry = mounted(Entry({ name: 'a', body: 'plain' }));
    patch(entry, Entry({ name: 'b', body: <em>rich</em> }));
    expect(root.innerHTML).toBe('<dt>b</dt><dd><em>rich</em></dd>b');
  });

  test.each([
    ['count', (props) => <p>{props.count + 1}</p>],
    ['name', (props) => <p>{props.name.trim()}</p>],
    ['name', (props) => <p title={`${props.name}!`} />],
    ['on', (props) => <p>{props.on ? 'yes' : 'no'}</p>],
    ['make', (props) => <p>{props.make()}</p>],
    ['items', (props) => list(props.items, text)],
  ])('names the prop `%s` when it is computed with', (name, render) => {
    expect(() => block(render)).toThrow(new RegExp(`props\\.${name}.*pass the result as a prop`));
  });

  test('sets form state as properties', () => {
    const Form = block((props) => (
      <p>
        <input value={props.size} />
        <select value={props.size}>{props.options}</select>
      </p>
    ));
    const view = (size) => Form({ size, options: list(['s', size], (each) => <option>{each}</option>) });
    const form = mounted(view('m'));
    root.querySelector('input').value = 'typed';
    patch(form, view('l'));
    expect([...root.querySelectorAll('input,select')].map(({ value }) => value)).toEqual(['l', 'l']);
  });
});

describe('events', () => {
  const Pair = block((props) => (
    <p onClick={props.outer} onClickCapture={props.capture}>
      <b onClick={props.inner} onMouseEnter={props.enter} />
    </p>
  ));

  test('are native, in the usual order, with the latest handlers', () => {
    const seen = [];
    const note = (name) => (event) => seen.push(`${name} ${event.currentTarget.localName}`);
    const pair = mounted(Pair({ inner: note('old') }));
    root.querySelector('b').click();
    patch(pair, Pair({ outer: note('outer'), capture: note('capture'), inner: note('inner'), enter: note('enter') }));
    root.querySelector('b').click();
    root.querySelector('b').dispatchEvent(new Event('mouseenter'));
    expect(seen).toEqual(['old b', 'capture p', 'inner b', 'outer p', 'enter b']);
  });

  test('of a custom element can be named as in React, but never run text', () => {
    const heard = jest.fn();
    mounted(<x-stars onstar-picked={heard} onclick="code" onfocusin="code" ONCLICK="code" innerHTML="<b>" />);
    root.firstChild.dispatchEvent(new Event('star-picked'));
    expect([root.innerHTML, heard.mock.calls.length]).toEqual(['<x-stars></x-stars>', 1]);
  });

  test('go through config.handleEvent', () => {
    const handleEvent = jest.spyOn(config, 'handleEvent');
    const inner = jest.fn();
    mounted(Pair({ inner }));
    root.querySelector('b').click();
    expect(handleEvent.mock.calls).toEqual([[inner, expect.any(Event)]]);
  });
});

test('each built-in kind renders', () => {
  const never = () => expect.unreachable();
  mounted(
    multi([
      text(0),
      comment('c'),
      html('<b>1</b>2'),
      createBlock(() => document.createElement('hr')),
      createBlock(() => '\n  <tr>\n    <td>a b</td>\n  </tr>\n'),
      createBlock(() => <i />),
      toggler(false, never),
      toggler(true, () => text('!')),
    ]),
  );
  expect(root.innerHTML).toBe('0<!--c--><b>1</b>2<hr><tr><td>a b</td></tr><i></i>!');
});

describe('createBlock', () => {
  test('shows that very element, and keeps it through patches', () => {
    const element = document.createElement('button');
    const heard = jest.fn();
    element.addEventListener('click', heard);
    const node = mounted(createBlock(() => element));
    const again = createBlock(() => element);
    expect(recordDomWork(root, () => patch(node, again))).toEqual(NO_WORK);
    root.firstChild.click();
    expect([[...root.childNodes], heard.mock.calls.length]).toEqual([[element], 1]);
    remove(node);
    expect(root.childNodes).toHaveLength(0);
  });

  test('calls one function once for each place, also in a block', () => {
    const make = jest.fn(() => document.createElement('canvas'));
    const Row = block(() => <p>{createBlock(make)}</p>);
    const view = () => multi([Row(), Row(), createBlock(make)]);
    patch(mounted(view()), view());
    expect([root.querySelectorAll('canvas').length, make.mock.calls.length]).toEqual([3, 3]);
  });
});

test.each([
  ['an element', () => createBlock(() => Object.assign(document.createElement('mark'), { textContent: 'x' }))],
  ["a user's node", () => new Badge('x')],
])('%s can go from one place to another in a patch', (_name, make) => {
  const node = make();
  const view = (side) => multi([<a>{side === 'a' && node}</a>, <b>{side === 'b' && node}</b>]);
  const tree = mounted(view('a'));
  patch(tree, view('b'));
  expect(root.innerHTML).toBe('<a></a><b><mark>x</mark></b>');
  patch(tree, view('a'));
  expect(root.innerHTML).toBe('<a><mark>x</mark></a><b></b>');
});

test('a key can follow a spread, or be in it', () => {
  const Row = block((props) => <li>{props.label}</li>);
  const view = (keys) => [...keys].map((key) => ({ key, label: key }));
  const rows = (keys) => (
    <>
      {view(keys).map((row) => (
        <Row {...row} key={row.key} />
      ))}
      {view(keys).map(({ key }) => (
        <hr {...{ key, id: key }} />
      ))}
    </>
  );
  const tree = mounted(rows('ab'));
  expect(recordDomWork(root, () => patch(tree, rows('ba')))).toEqual({ ...NO_WORK, moves: 2 });
  expect(root.innerHTML).toBe('<li>b</li><li>a</li><hr id="b"><hr id="a">');
});

test.each([
  ['JSX', (props) => <p {...props} />],
  ['a block', block((props) => <p style={props.style} id={props.id} />)],
])('a value that cannot be written in %s throws, and the rest is patched', (_name, row) => {
  const view = (style, ...ids) => list(ids, (id) => Object.assign(row({ style, id }), { key: id }));
  const rows = mounted(view(undefined, 1, 2));
  expect(() => patch(rows, view(5, 2, 3))).toThrow('`style` prop');
  patch(rows, view(undefined, 1, 2, 3));
  expect(root.innerHTML).toBe('<p id="1"></p><p id="2"></p><p id="3"></p>');
});

test('config.trimMarkup can keep line breaks', () => {
  const trim = jest.replaceProperty(config, 'trimMarkup', false);
  mounted(createBlock(() => '<b></b>\n<i></i>'));
  trim.restore();
  expect(root.innerHTML).toBe('<b></b>\n<i></i>');
});

test('markup and blocks take the namespace of their parent', () => {
  mounted(
    <svg>
      {html('<circle/>')}
      <g />
    </svg>,
  );
  expect([...root.querySelectorAll('svg *')].map((node) => node instanceof SVGElement)).toEqual([true, true]);
});

test('a swap in mapArray is two moves', () => {
  const view = (keys) => mapArray([...keys].map((key) => <li key={key}>{key}</li>));
  const rows = mounted(view('abcde'));
  expect(recordDomWork(root, () => patch(rows, view('adcbe')))).toEqual({ ...NO_WORK, moves: 2 });
});

test('either handle works after a patch, across kinds and back', () => {
  const [first, second] = [text('a'), <p>b</p>];
  mount(first, root, root.appendChild(document.createElement('hr')));
  patch(first, second);
  expect(root.innerHTML).toBe('<p>b</p><hr>');
  patch(first, new Badge('c'));
  patch(second, first);
  expect(root.innerHTML).toBe('a<hr>');
  remove(second);
  expect(root.childNodes).toHaveLength(1);
});

test('beforeRemove reaches nested nodes while they are on the page, and only when asked', () => {
  const view = (...labels) => (
    <p>
      {list(labels, (label) => (
        <b key={label}>{new Badge(label)}</b>
      ))}
    </p>
  );
  const tree = mounted(view('a', 'b', 'c'));
  Badge.farewells = [];
  patch(tree, view('b', 'c'));
  patch(tree, view('c'), true);
  remove(tree, true);
  expect(Badge.farewells).toEqual(['b true', 'c true']);
});

test.each([
  ['not mounted', () => patch(text('a'), text('b'))],
  ['not mounted', () => remove(text('a'))],
  ['not mounted', () => patch(...[mounted(text('a'))].flatMap((node) => (remove(node), [node, text('b')])))],
  ['mounted already', () => mounted(mounted(text('a')))],
  ['mounted already', () => mounted(mounted(new Badge('a')))],
  ['mounted already', () => patch(mounted(text('a')), mounted(text('b')))],
  ['inside another', () => [text('a')].forEach((inner) => (mounted(multi([inner])), remove(inner)))],
  ['call it', () => mounted(block(() => <p />))],
  ['where a node belongs', () => mounted(<p>{{}}</p>)],
  ['not both', () => mounted(<p dangerouslySetInnerHTML={{ __html: '' }} {...{ children: 'a' }} />)],
  ['takes { __html', () => mounted(<p dangerouslySetInnerHTML="a" />)],
  ['A ref is', () => mounted(<p ref="name" />)],
  ['takes a function', () => createBlock(document.createElement('p'))],
  ['must return an element', () => mounted(createBlock(() => null))],
  ['Wrap it', () => mounted(<p>{document.createElement('b')}</p>)],
  ['must be a tag name', () => dom.createElement('a b', null)],
  ['Other code has taken', () => [mounted(<p />)].forEach((node) => (root.replaceChildren(), patch(node, <p />)))],
  ['needs an element', () => mount(text('a'), null)],
])('misuse says "%s"', (message, misuse) => expect(misuse).toThrow(message));
