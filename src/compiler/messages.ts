// Everything the compiler can say. `npm run docs` writes docs/diagnostics.md from this. `{}` stands for the culprit.

interface Entry {
  severity: 'error' | 'warning' | 'note';
  reason: string;
  fix: string;
}

const error = (reason: string, fix: string): Entry => ({ severity: 'error', reason, fix });
const warning = (reason: string, fix: string): Entry => ({ severity: 'warning', reason, fix });
const note = (reason: string, fix: string): Entry => ({ severity: 'note', reason, fix });

const SHARING_REMAINS = 'No change is needed: React renders this part, and skips what sharing proves unchanged.';

export const messages = {
  'block-element': error('block() got an element, not a component.', 'Write block(Card), not block(<Card />).'),
  'block-argument': error('block() got {}, not a component.', 'Pass a function component, or its name.'),
  'block-options': error(
    'block() got {} in its options.',
    'Pass an object with any of ssr, fallback, as, shouldUpdate, name and svg.',
  ),
  'macro-arguments': error('macro() takes one expression: {}.', 'Write macro(expression).'),
  'macro-import': error('macro() needs an import: {}.', 'Declare the value in this file, or remove macro().'),
  'macro-runtime-value': error(
    'macro() needs a value that only exists at run time: {}.',
    "Use only literals and this file's constants and functions, or remove macro().",
  ),
  'macro-impure': error(
    'macro() depends on the clock, randomness or the machine, so server and client would disagree: {}.',
    'Compute it at run time, without macro().',
  ),
  'macro-timeout': error('macro() ran past its time limit: {}.', 'Make it finish sooner, or remove macro().'),
  'macro-memory': error('macro() needs too much memory: {}.', 'Make it compute less, or remove macro().'),
  'macro-no-literal': error(
    'macro() gave something with no literal form: {}.',
    'Return primitives, arrays and plain objects.',
  ),
  'macro-threw': error('macro() threw: {}.', 'Fix the expression.'),

  'compiler-fault': warning(
    'The compiler failed here, so this stays plain React: {}.',
    'The fault is in next-blocks. Please report it with this code, and add // blocks-ignore to silence it.',
  ),
  'file-too-large': warning('The file is longer than {} characters, so it is left alone.', 'Split the file.'),
  'file-too-deep': warning(
    'The file nests deeper than {} levels, so it is left alone.',
    'Move the inner parts into components or functions of their own.',
  ),
  'file-encoding': warning('The file is saved as UTF-16, which bundlers do not read.', 'Save it as UTF-8.'),
  'syntax-error': note('The file does not parse, so it is left alone.', 'See the error that your bundler reports.'),

  'block-imported': note(
    '{} comes from another file, and only that file can compile it.',
    'Call block() where the component is declared.',
  ),
  'block-unresolved': note(
    '{} is not a function component that this file declares, so it renders as plain React.',
    'Call block() on the function itself, inside any other wrapper.',
  ),
  ignored: note('It is opted out, by {}.', 'Remove the opt-out to compile it.'),
  'server-only': note('It only runs on the server, as it is {}.', 'Nothing to change: it never updates in a browser.'),
  'not-dom': note('It does not render to the DOM: {}.', 'Nothing to change.'),
  'commonjs-file': note('The file has no import or export.', 'Write it as an ES module.'),
  'rewritten-jsx': note(
    'Another tool rewrites this JSX after the compiler: {}.',
    'Use className or style here, or move the rest into a component of its own.',
  ),
  'called-as-function': note(
    '{} is called as a function, and its caller may read what it returns.',
    'Render it as an element.',
  ),
  'handed-out': note(
    '{} is given to code that may call it as a function, and read what it returns.',
    'Move the list, with its parent element, into a component that is only rendered as an element.',
  ),
  'react-tag': note('{} needs React, as do the elements around it.', SHARING_REMAINS),
  'react-prop': note('{} needs React, as do the elements around it.', SHARING_REMAINS),
  'react-component': note(
    '{} needs React: it uses hooks, comes from a library, or renders something that needs React.',
    SHARING_REMAINS,
  ),
  'impure-component': note(
    'Only React may call a component that is not proved pure, and {}.',
    'Work that out in the component that has the list, and pass the result as a prop.',
  ),
  'dynamic-component': note('{} is chosen at run time.', 'Name each component in the JSX, in a conditional.'),
  'imported-component': note(
    '{} comes from a file that cannot be read or is not compiled, so React renders it and the elements around it.',
    'If it is yours, check the import and the filter, or wrap it in block().',
  ),
  'spread-props': note(
    'Props spread onto {} could hold a ref or anything else, so React renders it.',
    'Write the props out.',
  ),
  'may-hold-components': note(
    '{} may hold components, so React renders the elements around it.',
    'If it is always the same JSX, write that in place.',
  ),
  'handed-to-component': note(
    'It is handed to {}, which may read or clone it.',
    'Move it, with its parent element, into a component of its own, or use <For as="…">.',
  ),
  'shares-position': note(
    'Another branch may put the same element here, and React would keep its DOM node.',
    'Move it, with its parent element, into a component of its own.',
  ),
  'list-without-parent': note(
    'The list has no parent element in this component that can hold a block.',
    'Put the list and its parent element in one component, or use <For as="…">.',
  ),
  'list-out-of-reach': note(
    'The list is not written directly in the JSX that a component returns.',
    'Write the list in place, or in a const that is used once.',
  ),
  'list-not-placed': note(
    'No server list can stand inside {}, which may do more with its children than put them on the page.',
    'If the list is long, move it out of there.',
  ),
  'list-has-rival': note(
    'No server list can stand here, as another render may put rows with the same keys in its place.',
    'If the list is long, give the branches different outer tags.',
  ),
  'list-looks-short': note(
    'The list looks like a few labels, which are not worth the download of the block engine.',
    'If it can have 20 rows or more, wrap the component in block().',
  ),
  'list-not-worth-packing': note('A server list would save nothing here, as {}.', 'Nothing to change.'),
  'list-row-function': note(
    'The rows come from a function that is not written in place.',
    'Write the row inline: {(item) => <Row item={item} />}.',
  ),
  'row-only': note(
    'It has no block of its own, but it is pure, so the engine renders it inside a compiled list.',
    'Nothing to change.',
  ),
  'block-cannot-win': note(
    'This block holds few elements and no list, so it costs more to mount than its updates save.',
    'Remove block() here, or put it around the list that renders this component.',
  ),
  'too-small': note('A block here would cost about as much as it saves ({}).', 'Nothing to change.'),
} satisfies Record<string, Entry>;

export type DiagnosticCode = keyof typeof messages;
