// Finds the first way in which a compiled run differs from React's.

function contrast(title, expected, actual) {
  if (expected === actual) return undefined;
  let at = 0;
  while (expected[at] === actual[at]) at++;
  const excerpt = (text) => text.slice(Math.max(0, at - 80), at + 160);
  return `${title}\n  React:    ${excerpt(expected)}\n  compiled: ${excerpt(actual)}`;
}

const sortAttributes = (attributes) =>
  attributes
    .match(/ [^ =]+="[^"]*"/g)
    .sort()
    .join('');

const comparableHtml = ({ html, rest }) => (html + rest).replace(/( [^ =<>]+="[^"]*"){2,}(?=\/?>)/g, sortAttributes);

const htmlDifference = (expected, actual) => contrast('server HTML', comparableHtml(expected), comparableHtml(actual));

function identityDifference(expected, actual, fibersBefore, mayHandOver) {
  const isHandedOver = (origin, position) => actual.origins[position] === -1 && fibersBefore[origin] === '-';
  const position = expected.origins.findIndex(
    (origin, index) => origin !== actual.origins[index] && !(mayHandOver && isHandedOver(origin, index)),
  );
  if (position < 0) return undefined;
  const tell = ({ origins }) => (origins[position] < 0 ? 'is new' : `was element ${origins[position]}`);
  const tag = expected.dom.match(/(?<!\\)<[^/][^>]*>/g)[position];
  return `node identity of element ${position}, ${tag}\n  React:    ${tell(expected)}\n  compiled: ${tell(actual)}`;
}

function stepDifference(expected, actual, fibersBefore, { mayHandOver, reportsMismatch }) {
  const complains = (seen) => seen.recovered || seen.warnings.length > 0;
  const errors = contrast('uncaught errors', expected.errors.join(' | '), actual.errors.join(' | '));
  // An element keeps React's `onclick` after its handler has gone, unless it is rebuilt.
  const pageOf = (seen) => (mayHandOver ? seen.dom.replaceAll(' (clickable)', '') : seen.dom);
  const dom = contrast('DOM', pageOf(expected), pageOf(actual));
  // After a hydration mismatch React starts over, and React 18 throws too. Only the page and the report must agree.
  if (expected.recovered) {
    const silence = reportsMismatch && !complains(actual) ? 'the mismatch is not reported' : undefined;
    return dom ?? silence ?? (expected.errors.length || actual.recovered ? undefined : errors);
  }
  return (
    errors ??
    dom ??
    contrast('log', expected.log.join(' | '), actual.log.join(' | ')) ??
    (actual.recovered ? 'hydration failed where React’s did not' : undefined) ??
    identityDifference(expected, actual, fibersBefore, mayHandOver) ??
    (complains(actual) && !complains(expected) ? `warns where React does not: ${actual.warnings[0]}` : undefined)
  );
}

/** `mayHandOver` lets nodes that the engine owned be rebuilt. */
function runDifference(expected, actual, allowances = {}) {
  for (const [index, wanted] of expected.entries()) {
    const difference = stepDifference(wanted, actual[index], actual[index - 1]?.fibers, allowances);
    const when = index === 0 ? 'before the first step' : index === expected.length - 1 ? 'unmounting' : `step ${index}`;
    if (difference) return `${when}: ${difference}`;
  }
  return undefined;
}

/** Whether, once mounted, the page ever had an element that React did not make. */
const usedEngine = (run) => run.slice(1).some(({ fibers }) => fibers.includes('-'));

module.exports = { htmlDifference, runDifference, usedEngine };
