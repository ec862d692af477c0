// What the source of a list's rows says about them: whether packing can pay, and whether they are always plain markup.
import { LEAST_ELEMENTS_TO_SEAL } from '../../runtime/server-lists/columns.ts';
import { isReactOnlyProp, isReactOnlyTag } from '../../rules/react-only.ts';
import { countInside } from '../blocks/cost.ts';
import { ANYTHING } from '../survey/guess-values.ts';
import { componentElementsIn } from '../survey/references.ts';
import type { Finding } from '../diagnostics.ts';
import type { Written } from '../prove/definitions.ts';
import { tagChoicesOf } from '../prove/tag-choices.ts';
import { isReacts } from '../source/api.ts';
import { hasDirective, isFunction, walk } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import { attributesOf, hostTagOf, nameOf } from '../source/jsx.ts';
import type { JSXElement, Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import { type Content, isFor, type List, partsOf, rowFunctionOf } from '../survey/content.ts';
import { isNamedShort } from '../survey/guesses.ts';

/** Fewer rows save less than the page pays to load the client part. */
const LEAST_ROWS = 20;

/** The function that the server runs for a name: it is in the app's source, and not behind 'use client'. */
function serverFunctionOf({ project: { prover } }: Analysis, file: File, name: Node): Written | undefined {
  const { inner } = prover.definitions.unwrapped(file, name);
  const isOnServer = inner?.kind === 'written' && !hasDirective(inner.file.source.program.body, 'use client');
  return isOnServer && isFunction(inner.node) ? inner : undefined;
}

const isAsync = ({ node }: Written): boolean => 'async' in node && node.async;

/** Such a row is one element, which the runtime can only hand on. */
function hasNoMarkup(analysis: Analysis, row: Content): boolean {
  if (row.kind !== 'component') return row.kind === 'text';
  const { file, project } = analysis;
  const { name } = row.node.opening;
  const { inner } = project.prover.definitions.unwrapped(file, name);
  if (isReacts(file.bindings, name, 'Suspense') || (inner?.kind === 'written' && isAsync(inner))) return true;
  return inner?.kind === 'written' && !serverFunctionOf(analysis, file, name) && !row.children.length;
}

function whyNoGain(analysis: Analysis, { node, rows = [] }: List, isFallback: boolean): string | undefined {
  const count = analysis.countRows(node);
  if (count !== undefined && count < LEAST_ROWS) return `it has at most ${count} rows`;
  if (rows.every((row) => hasNoMarkup(analysis, row))) return 'each row is one client component, or streams by itself';
  if (!analysis.project.weighsDownload || analysis.threshold === 0) return undefined;
  // Next bundles the client part with the page. A fallback would wait for all of that, and each prefetch download it.
  if (isFallback) return "it is a fallback, which should show without the page's scripts";
  return count === undefined && isNamedShort(node) ? 'its name suggests a few labels' : undefined;
}

export function findNoGain(analysis: Analysis, list: List, isFallback: boolean): Finding | undefined {
  const culprit = whyNoGain(analysis, list, isFallback);
  return culprit ? { code: 'list-not-worth-packing', at: list.node, culprit } : undefined;
}

/** Its page can do without the code that seals rows. A component in a row may hold any number of elements. */
export function isTooSmallToSeal({ file, countRows }: Analysis, list: List): boolean {
  const isKnown = countRows(list.node) !== undefined && !componentElementsIn(file, list.node).length;
  return isKnown && countInside(countRows, list) < LEAST_ELEMENTS_TO_SEAL;
}

/**
 * Whether no branch of the rows, or of the functions that they use, holds anything that needs React. The runtime checks
 * each render too. This is for the rows that are plain now and would not be after a refresh.
 */
export function staysPlain(analysis: Analysis, list: List): boolean {
  const seen = new Set<Node>();

  function isPlainFunction(definition: Written | undefined): boolean {
    return !!definition && !isAsync(definition) && isPlainCode(definition.file, definition.node);
  }

  function isPlainElement(file: File, element: JSXElement): boolean {
    const { name } = element.opening;
    const tag = hostTagOf(element);
    if (attributesOf(element).some((attribute) => isReactOnlyProp(nameOf(attribute)) && nameOf(attribute) !== 'ref'))
      return false;
    if (tag) return !isReactOnlyTag(tag);
    if (isReacts(file.bindings, name, 'Fragment') || isFor(file, element)) return true;
    return tagChoicesOf(file, name).every((choice) =>
      choice.kind === 'host'
        ? !isReactOnlyTag(choice.tag)
        : choice.kind === 'named' && isPlainFunction(serverFunctionOf(analysis, file, choice.node)),
    );
  }

  function isPlainCode(file: File, code: Node): boolean {
    if (seen.has(code)) return true;
    seen.add(code);
    let isPlain = true;
    walk(code, (node) => {
      if (node.type === 'JSXElement') isPlain &&= isPlainElement(file, node);
      // A constant or a function that holds JSX, by whatever way it reaches the row.
      const isValue =
        node.type === 'Identifier' && !file.source.parentOf(node)!.type.match(/^JSX(Opening|Closing|Member)/);
      const definition = isValue && isPlain ? analysis.project.prover.definitions.of(file, node) : undefined;
      if (definition?.kind === 'written') isPlain &&= isPlainCode(definition.file, definition.node);
      return isPlain;
    });
    return isPlain;
  }

  const mayHoldComponents = (content: Content): boolean =>
    content.kind === 'opaque' ? analysis.guess(content.node) === ANYTHING : partsOf(content).some(mayHoldComponents);
  const fn = rowFunctionOf(analysis.file, list.node);
  return !!fn && !mayHoldComponents(list) && isPlainCode(analysis.file, fn);
}
