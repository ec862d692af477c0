// Rewrites `items.map((item) => <Row … />)` to give only the rows' props, for the engine to compare in place.
import { asArgument, replaceAroundHoles, withSwaps } from '../output/holes.ts';
import type { Output } from '../output/output.ts';
import { returnsOf, unwrap } from '../source/ast.ts';
import type { List } from '../source/content.ts';
import type { File } from '../source/file.ts';
import { attributesOf, findAttribute, nameOf, valueOf } from '../source/jsx.ts';
import type { JSXAttribute, JSXElement, Node } from '../source/syntax.ts';
import { attributeText } from './emit-template.ts';
import type { PureCall } from './pure-calls.ts';
import { hasSeparableProps } from './split-template.ts';

export interface MappedList {
  call: Node;
  items: Node;
  fn: Node;
  row: JSXElement;
}

/** Its props and its key can be written as an object. */
function hasPlainProps(file: File, row: JSXElement): boolean {
  const isPlain = (attribute: JSXAttribute): boolean =>
    /^[a-z][\w-]*$/i.test(nameOf(attribute)) && !/^JSX(Element|Fragment)$/.test(attribute.value?.type ?? '');
  const hasKey = !!findAttribute(row, 'key');
  return hasKey && !row.children.length && hasSeparableProps(file, row) && attributesOf(row).every(isPlain);
}

/** Undefined unless the list is a child as it stands, and each of its rows is one component that has a reader. */
export function findMappedList(file: File, { node: call }: List, calls: PureCall[]): MappedList | undefined {
  const { source } = file;
  if (call.type !== 'CallExpression' || source.parentOf(call)!.type !== 'JSXExpressionContainer') return undefined;
  const { callee, arguments: given } = call;
  const [{ expression: fn }] = given;
  if (callee.type !== 'MemberExpression' || source.textOf(callee.property) !== 'map') return undefined;
  if (given.length > 1 || fn.type !== 'ArrowFunctionExpression') return undefined;
  const [row, ...others] = returnsOf(fn).map(unwrap);
  if (row?.type !== 'JSXElement' || others.length || !hasPlainProps(file, row)) return undefined;
  const hasReader = calls.some(({ name, reads }) => reads && name === source.textOf(row.opening.name));
  return hasReader ? { call, items: callee.object, fn, row } : undefined;
}

const labelOf = (attribute: JSXAttribute): string => JSON.stringify(nameOf(attribute));

/** `condition` names the guard, as in `emitRegion`. */
export function emitMappedList(
  { source }: File,
  output: Output,
  { call, items, fn, row }: MappedList,
  condition: string | undefined,
): void {
  const attributes = attributesOf(row);
  const key = findAttribute(row, 'key')!;
  const computed = attributes.filter(({ value }) => value?.type === 'JSXExpressionContainer');
  const swaps = computed.map((each) => ({ span: valueOf(each)!.span, text: `props[${labelOf(each)}]` }));
  const render = output.hoistFunction('row', 'props', withSwaps(source, row.span, swaps));

  // JSX evaluates the key last.
  const holes = computed.filter((each) => each !== key).map((each) => ({ expression: valueOf(each)!, each }));
  const last = [...attributes.filter((each) => each !== key && !computed.includes(each)), key];
  const lastText = last.map((each) => `${labelOf(each)}: ${attributeText(source, each)}`).join(', ');
  replaceAroundHoles(output, row.span, holes, {
    opening: '({ ',
    ending: `${holes.length ? ', ' : ''}${lastText} })`,
    labelOf: (index) => `${labelOf(holes[index].each)}: `,
    emitHole: ({ expression }) => asArgument(output, expression),
  });
  output.replace({ start: items.span.end, end: fn.span.start }, ', ');
  output.replace({ start: fn.span.end, end: call.span.end }, '', `, ${render}${condition ? `, ${condition}` : ''})`);
  output.wrap(call.span, `${output.helper('mapRows')}(`, '');
}
