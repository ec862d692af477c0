// React keeps a DOM node when two renders put the same type in the same position. An island is another type than the
// element it replaces, so elements that can take each other's place must all become islands, or none.
import { unwrap } from '../source/ast.ts';
import { findAttribute, valueOf } from '../source/jsx.ts';
import type { Node } from '../source/syntax.ts';
import { type Choice, type Content, isForList, partsOf } from '../source/content.ts';

const hasKey = (content: Content): boolean => 'hasKey' in content && content.hasKey;

const isNeverUndefined = (node: Node): boolean =>
  node.type.endsWith('Literal') || (node.type === 'BinaryExpression' && node.operator === '+');

/** A key that turns out to be undefined is no key. */
function hasSureKey(content: Content): boolean {
  const key = 'hasKey' in content && content.node.type === 'JSXElement' && findAttribute(content.node, 'key');
  const value = key && valueOf(key);
  return !!value && isNeverUndefined(unwrap(value));
}

/** Everything that may stand in one position, grouped by what React would take for the same type. */
export function groupRivals(position: Choice): Content[][] {
  const groups = new Map<string, Content[]>();
  for (const content of position) {
    const isArray = content.kind === 'fragment' || (content.kind === 'list' && !isForList(content));
    const type = content.kind === 'host' ? content.tag : content.kind === 'component' ? content.name : content.kind;
    const id = isArray ? '[]' : `${content.kind} ${type}`;
    if (!groups.get(id)?.push(content)) groups.set(id, [content]);
  }
  return [...groups.values()];
}

/** One way that a parent's children can be. Rows have no fixed index. */
interface Arrangement {
  indexed: Choice[];
  rows: Choice;
}

function arrangementOf(content: Content): Arrangement {
  return 'children' in content ? { indexed: content.children, rows: [] } : { indexed: [], rows: partsOf(content) };
}

/** A list or a fragment that is an only child gives its items to the parent. */
function arrangementsOf({ indexed, rows }: Arrangement, mayBeElements: (content: Content) => boolean): Arrangement[] {
  if (indexed.length !== 1) return [{ indexed, rows }];
  return indexed[0].map((only) => {
    const isUnwrapped = (only.kind === 'fragment' && !only.hasKey) || (only.kind === 'list' && !isForList(only));
    if (isUnwrapped) return arrangementOf(only);
    return mayBeElements(only) ? { indexed: [], rows: [only] } : { indexed: [[only]], rows: [] };
  });
}

function positionsOf(arrangements: Arrangement[], mayBeElements: (content: Content) => boolean): Choice[] {
  const all = arrangements.flatMap((arrangement) => arrangementsOf(arrangement, mayBeElements));
  const floating = all.flatMap(({ rows }) => rows);
  const canStandAnywhere = all.length > 1 && floating.some((row) => row.kind !== 'text' && !hasSureKey(row));
  // An only child takes over the first old child without a key, whatever its index.
  const hasLoneChild = all.some(
    ({ indexed }) => indexed.length === 1 && indexed[0].some(({ kind }) => kind !== 'text'),
  );
  const positions: Choice[] = [];
  for (const { indexed } of all) {
    let mayBeFirst = hasLoneChild;
    indexed.forEach((choice, index) => {
      for (const content of choice) {
        if (canStandAnywhere || hasSureKey(content)) floating.push(content);
        else (positions[mayBeFirst ? 0 : index] ??= []).push(content);
      }
      mayBeFirst &&= choice.some((content) => content.kind === 'text' || content.kind === 'opaque' || hasKey(content));
    });
  }
  // What moved to the first position is still the rival of whatever shares its own index.
  const isEntangled = hasLoneChild && all.length > 2 && all.filter(({ indexed }) => indexed.length > 1).length > 1;
  const fixed = (isEntangled ? [positions.flat()] : positions).filter((choice) => choice?.length);
  // What may or may not have a key is the rival of both kinds.
  const mayFloat = (choice: Choice): boolean => choice.some(hasKey);
  return [...fixed.filter((choice) => !mayFloat(choice)), [...floating, ...fixed.filter(mayFloat).flat()]];
}

/** The positions inside a group of rivals. */
export function positionsInside(rivals: Content[], mayBeElements: (content: Content) => boolean): Choice[] {
  return positionsOf(rivals.map(arrangementOf), mayBeElements);
}

/** The positions among what a component returns. */
export function positionsAtTop(returned: Choice, mayBeElements: (content: Content) => boolean): Choice[] {
  return positionsOf([{ indexed: [returned], rows: [] }], mayBeElements);
}
