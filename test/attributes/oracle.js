// Loads react-dom of each supported version beside our attribute rules, and lists the names that it knows.
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { attributeSetter } = require('../../src/runtime/dom/attributes.ts');
const { dialectOf } = require('../../src/runtime/dom/dialect.ts');
const { attributeWriter } = require('../../src/runtime/html/attributes.ts');

const ROOT = path.join(__dirname, '../..');
const installedIn = (folder) => path.join(ROOT, folder, 'node_modules');
const VERSIONS = [
  { name: '19.3', modules: installedIn('.') },
  { name: '18.3', modules: installedIn('test/react-18') },
  { name: '19.0', modules: installedIn('test/react-19-0') },
  { name: '18.3 of Next 14', modules: installedIn('test/react-18-canary') },
  { name: '19.2 of Next 15', modules: installedIn('test/react-19-canary') },
  { name: '19.3 of Next 16', modules: path.join(installedIn('.'), 'next/dist/compiled') },
];

/** Production builds behave alike, are faster, and do not warn about the odd values tried here. */
function load({ modules }, entries) {
  const loaded = {};
  const environment = process.env.NODE_ENV;
  process.env.NODE_ENV = 'production';
  jest.isolateModules(() => {
    for (const entry of ['react', ...entries]) Object.assign(loaded, require(path.join(modules, entry)));
  });
  process.env.NODE_ENV = environment;
  const dialect = dialectOf(loaded.version);
  return {
    ...loaded,
    attributeSetter: (name, tag) => attributeSetter(name, tag, dialect),
    attributeWriter: (name, tag) => attributeWriter(name, tag, dialect),
  };
}

const sources = VERSIONS.map(({ modules, name }) => {
  const file = name.startsWith('18') ? 'react-dom.development.js' : 'react-dom-client.development.js';
  return readFileSync(path.join(modules, 'react-dom/cjs', file), 'utf8');
});

/** Every word of the text from `start` to the next `end`. */
function wordsBetween(source, start, end) {
  const from = source.search(start);
  if (from < 0) throw new Error(`react-dom no longer has ${start}`);
  const text = source.slice(from);
  return text.slice(0, text.search(end)).match(/[a-zA-Z][\w:-]*\w|\b[a-z]\b/g);
}

const NEVER_PASSED = /^(children|key|ref|dangerouslySetInnerHTML|autoFocus|style|is|on[A-Z].*)$/;
const UNKNOWN_ATTRIBUTES = [
  'textColor',
  'fillColor',
  'strokeColor',
  'fontColor',
  'xlinkOther',
  'xmlOther',
  'on',
  'once',
];
const ODD_NAMES = [
  'ONCLICK',
  'data-x',
  'DATA-X',
  'data-camelCase',
  'dataX',
  'constructor',
  'toString',
  'a.b',
  '_a',
  ':a',
];
const INVALID_NAMES = ['', 'a b', 'a"b', 'a>', 'a=b', '1a', '-a', 'a\n', 'a×', '·a', 'href a'];

const attributeNames = [
  ...new Set([
    ...sources.flatMap((source) => wordsBetween(source, /possibleStandardNames = \{/, /\}/)),
    ...sources.flatMap((source) => wordsBetween(source, /ariaProperties = \{/, /\}/)),
    ...wordsBetween(sources[0], /aliases = new Map/, /\]\)/),
    ...[.../function setProp\([^]*?\n {4}\}/.exec(sources[0])[0].matchAll(/case "(\w+)"/g)].map((match) => match[1]),
    ...UNKNOWN_ATTRIBUTES,
    ...ODD_NAMES,
    ...INVALID_NAMES,
    'données',
    '名前',
  ]),
].filter((name) => !NEVER_PASSED.test(name));

const unitless = [
  ...wordsBetween(sources[0], /unitlessNumbers = new Set/, /\.split/),
  ...wordsBetween(sources[1], /isUnitlessNumber = \{/, /\}/),
];
const prefixed = (name) => ['Webkit', 'Moz', 'ms', 'O'].map((prefix) => prefix + name[0].toUpperCase() + name.slice(1));
const OTHER_STYLES = ['width', 'float', 'cssFloat', 'Opacity', 'line-height', '--gap', '--camelCase', '--a"b', 'a<b'];
const styleNames = [
  ...new Set([
    ...unitless,
    ...unitless.flatMap(prefixed),
    ...wordsBetween(sources[0], /shorthandToLonghand = \{/, /\}/),
    ...OTHER_STYLES,
  ]),
];

const values = [
  [undefined, null, true, false, '', ' ', 'text', ' padded ', 'true', 'false', '0', '2', '<a href="x">&\'</a>'],
  [0, -0, 1, -1, 0.5, 12, NaN, Infinity, 7n, [], ['a', 'b'], {}, Symbol('value'), () => {}],
  ['javascript:alert(1)', '\0 JaVa\nScri\tpt:alert(1)', 'java script:x', '/javascript:x'],
  [{ toString: () => 'javascript:alert(1)' }, { toString: () => 'from toString', valueOf: () => 3 }],
].flat();

/** React's errors are minified, so only the fact of throwing is compared. */
function outcome(run) {
  try {
    return run();
  } catch {
    return 'throws';
  }
}

// A function here is a form action, which only React can run.
const isFormAction = (name, value) => typeof value === 'function' && /^(action|formAction)$/.test(name);

module.exports = { VERSIONS, load, attributeNames, styleNames, values, outcome, isFormAction };
