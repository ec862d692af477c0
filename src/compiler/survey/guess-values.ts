// Guesses what an expression that is not JSX may hold. A wrong guess is never a wrong page: the runtime hands the
// island over. A right one spares the user that hand-over, which rebuilds the island's nodes.
import { lastNameOf, unwrap, walk } from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import { type File, memoize } from '../source/file.ts';
import { nameOf } from '../source/jsx.ts';
import type { JSXElement, Node } from '../source/syntax.ts';
import { isElementType, isRenderingFunction } from './guesses.ts';

export const TEXT = 0;
const PLAIN_ELEMENTS = 1;
export const ANYTHING = 2;
export type Guess = typeof TEXT | typeof PLAIN_ELEMENTS | typeof ANYTHING;

const highest = (guesses: Guess[]): Guess => guesses.reduce((a, b) => (a > b ? a : b), TEXT);

export function createGuesser(file: File, isPlain: (element: JSXElement) => boolean): (expression: Node) => Guess {
  const { source, bindings } = file;

  /** By the JSX that is written in some code, and in the functions that it calls. */
  const guessFromCode: (code: Node) => Guess = memoize<Node, Guess>(TEXT, (code) => {
    const guesses: Guess[] = [];
    walk(code, (node) => {
      if (node.type === 'JSXElement') guesses.push(isPlain(node) ? PLAIN_ELEMENTS : ANYTHING);
      if (node.type === 'JSXFragment') guesses.push(PLAIN_ELEMENTS);
      if (node.type !== 'CallExpression') return;
      const callee = unwrap(node.callee);
      const isChildrenHelper = callee.type === 'MemberExpression' && lastNameOf(callee.object) === 'Children';
      if (isChildrenHelper || isRenderingFunction(callee)) guesses.push(ANYTHING);
      const isList = /^(map|flatMap)$/.test(lastNameOf(callee) ?? '');
      for (const called of isList ? node.arguments.map(({ expression }) => expression) : [callee]) {
        const binding = bindings.of(called);
        if (binding) guesses.push(guessFromBinding(binding));
        if (isList && isRenderingFunction(called)) guesses.push(ANYTHING);
      }
    });
    return highest(guesses);
  });

  const guessFromBinding: (binding: Binding) => Guess = memoize<Binding, Guess>(TEXT, (binding) => {
    const writes = binding.references.flatMap((reference): Node[] => {
      const { user, used } = bindings.userOf(reference);
      if (user.type === 'AssignmentExpression' && user.left === used) return [user.right];
      const isAdding = user.type === 'MemberExpression' && /^(push|unshift|splice)$/.test(lastNameOf(user) ?? '');
      return isAdding ? [source.parentOf(user)!] : [];
    });
    return highest([binding.value ?? [], writes].flat().map(guess));
  });

  // Values by the name of the prop or property that they are given under, anywhere in the file.
  const valuesByName = new Map<string | undefined, Node[]>();
  const addValue = (name: string | undefined, value: Node): unknown =>
    valuesByName.get(name)?.push(value) ?? valuesByName.set(name, [value]);
  for (const attribute of source.all('JSXAttribute')) if (attribute.value) addValue(nameOf(attribute), attribute.value);
  for (const { key, value } of source.all('KeyValueProperty')) addValue(lastNameOf(key), value);
  for (const { key, value } of source.all('AssignmentPatternProperty')) if (value) addValue(key.value, value);

  const elementNames = new Set(['children']);
  for (const { key, typeAnnotation } of source.all('TsPropertySignature')) {
    if (typeAnnotation && isElementType(source.textOf(typeAnnotation))) elementNames.add(lastNameOf(key) ?? '');
  }

  const guessFromName = memoize<string | undefined, Guess>(TEXT, (name) => {
    if (name === undefined) return TEXT;
    return elementNames.has(name) ? ANYTHING : highest((valuesByName.get(name) ?? []).map(guessFromCode));
  });

  function guess(expression: Node): Guess {
    const node = unwrap(expression);
    const named = node.type === 'CallExpression' ? unwrap(node.callee) : node;
    const isLookup = node.type === 'MemberExpression' && node.property.type === 'Computed';
    const binding = bindings.of(isLookup ? unwrap(node.object) : node);
    const isLocalValue = binding?.value !== undefined && !isLookup;
    return highest([
      guessFromCode(node),
      binding ? guessFromBinding(binding) : TEXT,
      isLocalValue ? TEXT : guessFromName(lastNameOf(isLookup ? node.object : named)),
    ]);
  }

  return guess;
}
