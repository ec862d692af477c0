const { inspect } = require('node:util');
const { escapeHtml } = require('../../src/runtime/html/escape.ts');
const { VERSIONS, load, attributeNames, styleNames, values, outcome, isFormAction } = require('./oracle.js');

describe.each(VERSIONS)('React $name', (version) => {
  const { createElement, renderToString, attributeWriter } = load(version, ['react-dom/server.node.js']);

  function differences(tag, name, candidates) {
    return candidates.flatMap((value) => {
      // React 19 puts a preload link before an image.
      const html = outcome(() => renderToString(createElement(tag, { [name]: value })).replace(/^<link[^>]*>/, ''));
      const expected = html.replace(/^<\w+/, '').replace(/(\/>|><\/\w+>)$/, '');
      const actual = outcome(() => attributeWriter(name, tag)(value));
      return actual === expected ? [] : [`${name}=${inspect(value)}: ${actual} instead of ${expected}`];
    });
  }

  test('is the version that it should be, and its names were found', () => {
    expect(load(version, []).version).toMatch(new RegExp(`^${version.name.slice(0, 4)}`));
    expect(attributeNames).toEqual(expect.arrayContaining(['xlinkHref', 'aria-busy', 'inert', 'strokeWidth']));
    expect(styleNames).toEqual(expect.arrayContaining(['zIndex', 'WebkitLineClamp', 'marginTop']));
  });

  test.each(['div', 'a', 'button', 'img', 'svg'])('every attribute of <%s>', (tag) => {
    const valuesFor = (name) => values.filter((value) => !isFormAction(name, value));
    expect(attributeNames.flatMap((name) => differences(tag, name, valuesFor(name)))).toEqual([]);
  });

  test('every style property', () => {
    const styles = styleNames.flatMap((name) => values.map((value) => ({ [name]: value })));
    expect(differences('div', 'style', styles)).toEqual([]);
  });

  test('whole style objects, and styles that are not objects', () => {
    const inheriting = Object.assign(Object.create({ color: 'red' }), { top: 1 });
    const styles = [{ top: null, left: 2, right: '', '--x': 3, zIndex: 4 }, inheriting, ...values];
    expect(differences('div', 'style', styles)).toEqual([]);
  });

  test('text is escaped alike', () => {
    const everyCharacter = String.fromCharCode(...Array(300).keys());
    for (const text of ['plain', '<', 'a&b', '"start and end\'', '&amp;', '<<>>', '😀<😀', everyCharacter]) {
      expect(`<i>${escapeHtml(text)}</i>`).toBe(renderToString(createElement('i', null, text)));
    }
  });
});
