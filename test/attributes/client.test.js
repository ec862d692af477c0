/** @jest-environment jsdom */
const { inspect } = require('node:util');
const { VERSIONS, load, attributeNames, styleNames, values, outcome, isFormAction } = require('./oracle.js');

const HTML = 'http://www.w3.org/1999/xhtml';
const SVG = 'http://www.w3.org/2000/svg';

const attributesOf = (element) =>
  element
    .getAttributeNames()
    .map((name) => `${element.getAttributeNode(name).namespaceURI} ${name}="${element.getAttribute(name)}"`)
    .join();

/** jsdom drops the properties that it does not know, so this records what is assigned instead. */
function recordStyleWrites(element) {
  const writes = [];
  const record = (name, value) => writes.push(`${name === 'cssFloat' ? 'float' : name}: ${value}`) > 0;
  const style = new Proxy({ setProperty: record }, { set: (_target, name, value) => record(name, value) });
  Object.defineProperty(element, 'style', { value: style });
  return writes;
}

describe.each(VERSIONS)('React $name', (version) => {
  const { createElement, createRoot, flushSync, attributeSetter } = load(version, ['react-dom', 'react-dom/client']);

  function reactRenderer(namespace, tag) {
    const container = document.createElementNS(namespace, namespace === SVG ? 'svg' : 'div');
    const root = createRoot(container, { onUncaughtError() {} });
    return (props, key) => {
      flushSync(() => root.render(createElement(tag, { ...props, key })));
      return container.firstChild;
    };
  }

  // React throws for these, which the server's tests cover without unmounting a root.
  const throws = (name, value) => typeof value === 'bigint' && /^(cols|rows|size|span|rowSpan|start)$/.test(name);

  function differences(namespace, tag, names, sequence) {
    const render = reactRenderer(namespace, tag);
    return names.flatMap((name) => {
      const element = document.createElementNS(namespace, tag);
      let previous;
      return sequence.flatMap((value) => {
        if (isFormAction(name, value) || throws(name, value)) return [];
        const expected = attributesOf(render({ [name]: value }, name));
        if (value !== previous) attributeSetter(name, tag)(element, value, previous);
        const change = [previous, (previous = value)];
        const actual = attributesOf(element);
        return actual === expected
          ? []
          : [`${name} ${inspect(change, { breakLength: Infinity })}: ${actual} instead of ${expected}`];
      });
    });
  }

  test.each([
    ['div', HTML],
    ['a', SVG],
  ])('every attribute of <%s> in %s, set over a value', (tag, namespace) => {
    const overAValue = values.flatMap((value) => ['5', value]);
    expect(differences(namespace, tag, attributeNames, overAValue)).toEqual([]);
  });

  test.each(['a', 'img', 'button'])('every change of value on <%s>, for one attribute of each kind', (tag) => {
    const names = ['className', 'href', 'src', 'disabled', 'download', 'span', 'start', 'value', 'xlinkHref', 'aria-x'];
    const everyPair = values.flatMap((first) => values.flatMap((second) => [first, second]));
    expect(differences(HTML, tag, names, everyPair)).toEqual([]);
  });

  function expectSameStyleWrites(sequence) {
    const render = reactRenderer(HTML, 'div');
    const element = document.createElement('div');
    const expected = recordStyleWrites(render({}));
    const actual = recordStyleWrites(element);
    sequence.forEach((style, index) => {
      render({ style });
      attributeSetter('style', 'div')(element, style, sequence[index - 1]);
    });
    expect(actual.length).toBeGreaterThan(0);
    expect(actual).toEqual(expected);
  }

  test('every style property gets the writes that React makes', () => {
    const printable = values.filter((value) => typeof value !== 'symbol');
    // React 19 leaves it to the browser to trim `float`, which is covered below.
    const names = styleNames.filter((name) => name !== 'float');
    expectSameStyleWrites(printable.map((value) => Object.fromEntries(names.map((name) => [name, value]))));
  });

  test('every change of style object gets the writes that React makes', () => {
    const inheriting = Object.assign(Object.create({ color: 'red' }), { top: 1 });
    const styles = [null, undefined, {}, { top: 1 }, { top: 1, color: 'red' }, { color: 'blue', '--x': 1 }, inheriting];
    styles.push({ margin: 1, marginTop: null }, { top: undefined, float: 'left' });
    expectSameStyleWrites(styles.flatMap((first) => styles.flatMap((second) => [first, second])));
  });

  test.each(['color: red', false, 0])('style={%p} throws', (style) => {
    const report = jest.spyOn(console, 'error').mockImplementation(() => {});
    expect(outcome(() => reactRenderer(HTML, 'div')({ style }).tagName)).toBe('throws');
    expect(() => attributeSetter('style', 'div')(document.createElement('div'), style)).toThrow('`style` prop');
    report.mockRestore();
  });

  test('a change is one DOM call, and an absent attribute on a fresh element is none', () => {
    function callsFor(name, value, previous) {
      const calls = [];
      const element = new Proxy({}, { get: (_target, method) => () => calls.push(method) });
      attributeSetter(name, 'div')(element, value, previous);
      return calls;
    }
    for (const name of ['className', 'title', 'hidden', 'href']) {
      expect(callsFor(name, 'b', null)).toEqual(['setAttribute']);
      expect(callsFor(name, null, 'b')).toEqual(['removeAttribute']);
      expect(callsFor(name, null, undefined)).toEqual([]);
      expect(callsFor(name, false, undefined)).toEqual([]);
    }
    expect(callsFor('style', null, undefined)).toEqual([]);

    const element = document.createElement('div');
    const observer = new MutationObserver(() => {});
    observer.observe(element, { attributes: true });
    attributeSetter('className', 'div')(element, 'b', 'a');
    expect(observer.takeRecords()).toHaveLength(1);
  });
});
