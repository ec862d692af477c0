// Decides whether a name from outside a function holds the same in every render, with nothing in it that can change.
import { isFunction, rootOf, unwrap } from '../source/ast.ts';
import { type File, quote } from '../source/file.ts';
import type { Node } from '../source/syntax.ts';
import { globalNameOf } from './callees.ts';
import type { Written } from './definitions.ts';
import type { Flow } from './flow.ts';
import { isListedAs } from './packages.ts';
import type { Prover } from './prover.ts';
import { goesOnlyTo, type Doubt, isLikeAnElement } from './summary.ts';
import { staysUnchanged } from './tables.ts';
import { type Use, usesOf } from './uses.ts';

const FIXED_ASSET = /\.(avif|gif|jpe?g|png|webp|module\.(s?css|sass|less))$/;

/** The objects that a value is or holds. A value with none is as good as a primitive. */
export interface Shape {
  /** By key, where the source shows it. */
  parts: { name?: string; shape: Shape }[];
  isFrozen: boolean;
}

const LEAF = undefined;
/** Undefined for a value with no object in it, and false for one that cannot be read. */
type Reading = Shape | typeof LEAF | false;

function shapeOfParts(parts: { name?: string; reading: Reading }[]): Reading {
  if (parts.some(({ reading }) => reading === false)) return false;
  return { parts: parts.flatMap(({ name, reading }) => (reading ? { name, shape: reading } : [])), isFrozen: false };
}

function readCall(
  prover: Prover,
  file: File,
  node: Node & { callee: Node; arguments: { expression: Node }[] | null },
): Reading {
  const given = (node.arguments ?? []).map(({ expression }) => readValue(prover, file, expression));
  const name = globalNameOf(file, node.callee) ?? '';
  const [first] = given;
  if (given.includes(false)) return false;
  if (name === 'Object.freeze') return first && { ...first, isFrozen: true };
  if (name.startsWith('Intl.')) return LEAF;
  // The values of a map are taken to be anywhere in its entries.
  if (name === 'Map')
    return shapeOfParts(
      (first ? first.parts : []).flatMap(({ shape }) => shape.parts.map((part) => ({ reading: part.shape }))),
    );
  if (name === 'Set') return first ?? shapeOfParts([]);
  const callee = prover.calleeOf(file, node);
  return callee.kind === 'package' && isListedAs('pureFactories', callee.used) ? LEAF : false;
}

/** Reads an initial value. Only its own literals are its parts: a name in it must stand for no object that can change. */
function readValue(prover: Prover, file: File, expression: Node): Reading {
  const node = unwrap(expression);
  const read = (inner: Node): Reading => readValue(prover, file, inner);
  if (prover.isPrimitive(file, node)) return LEAF;
  switch (node.type) {
    // React skips an element that it has seen, whatever that holds.
    case 'JSXElement':
    case 'JSXFragment':
      return LEAF;
    // One that is global or sticky remembers where it last matched.
    case 'RegExpLiteral':
      return /[gy]/.test(node.flags) ? false : LEAF;
    case 'TsEnumDeclaration':
      return node.isConst ? LEAF : shapeOfParts([]);
    case 'ArrayExpression':
      return shapeOfParts(
        node.elements.map((item) => ({ reading: item?.spread ? false : item ? read(item.expression) : LEAF })),
      );
    case 'ObjectExpression':
      return shapeOfParts(
        node.properties.map((property) => {
          if (property.type !== 'KeyValueProperty')
            return { reading: property.type === 'Identifier' && read(property) };
          return {
            name: 'value' in property.key ? String(property.key.value) : undefined,
            reading: read(property.value),
          };
        }),
      );
    case 'CallExpression':
    case 'NewExpression':
      return readCall(prover, file, node);
    case 'Identifier':
    case 'MemberExpression':
      return isFixedAsset(file, node) ||
        isEnumMember(prover, file, node) ||
        isLikeAnElement(prover.summaryOfTag(file, node))
        ? LEAF
        : false;
    default:
      return false;
  }
}

const isFixedAsset = ({ bindings }: File, node: Node): boolean =>
  FIXED_ASSET.test(bindings.of(rootOf(node))?.imported?.from ?? '');

function isEnumMember({ definitions }: Prover, file: File, node: Node): boolean {
  const owner = node.type === 'MemberExpression' ? definitions.of(file, node.object) : undefined;
  return owner?.kind === 'written' && owner.node.type === 'TsEnumDeclaration';
}

const isDeeplyFrozen = ({ isFrozen, parts }: Shape): boolean =>
  isFrozen && parts.every(({ shape }) => isDeeplyFrozen(shape));

/** Of a value at the top of a file, wherever it is read. */
export function doubtAboutData(prover: Prover, { file, node, binding }: Written): Doubt | undefined {
  const at = binding?.identifier ?? node;
  const doubt = { file, at, reason: `reads ${quote(file, at)}, which may change` };
  const shape = readValue(prover, file, node);
  if (shape === false) return doubt;
  // Freezing does not reach what a Map or a Set holds.
  if (!shape || (isDeeplyFrozen(shape) && !/\bnew (Map|Set)\b/.test(file.source.textOf(node)))) return undefined;
  return binding && staysUnchanged(prover, file, binding, shape)
    ? undefined
    : { ...doubt, constantName: binding?.identifier.value };
}

/** A function or a component is the same in every render, but its properties need not be, and a call of it proves nothing. */
function doubtAboutCode(prover: Prover, flow: Flow, file: File, reference: Node): Doubt | undefined {
  const isHarmless = (use: Use): boolean => {
    if (use.kind === 'tested' || use.kind === 'compared') return true;
    // The proof of steadiness looks into a tag, provided that it can name it.
    if (use.kind === 'tag') return prover.isChoiceOfTag(file, use.element, reference);
    if (use.kind !== 'attribute') return false;
    return goesOnlyTo(flow.fatesAt(use.element, use.name), 'event', 'newest');
  };
  const uses = usesOf(file, reference);
  if (uses.every(isHarmless)) return undefined;
  const summary = prover.summaryOfTag(file, reference);
  const isOpened = uses.some(({ kind }) => kind === 'member' || kind === 'method' || kind === 'destructured');
  if (!isOpened && isLikeAnElement(summary)) return undefined;
  const reason = isOpened ? `reads a property of ${quote(file, reference)}` : `hands ${quote(file, reference)} on`;
  return { file, at: reference, reason, packageName: summary.unsteadiness?.packageName };
}

export function doubtAboutConstant(prover: Prover, flow: Flow, file: File, reference: Node): Doubt | undefined {
  if (isFixedAsset(file, reference)) return undefined;
  const { inner } = prover.definitions.unwrapped(file, reference);
  if (inner?.kind === 'package') return doubtAboutCode(prover, flow, file, reference);
  const isAtTop = inner?.kind === 'written' && !prover.isInFunction(inner.file, inner.node);
  if (!isAtTop) return { file, at: reference, reason: `reads ${quote(file, reference)}, which may change` };
  return isFunction(inner.node) ? doubtAboutCode(prover, flow, file, reference) : prover.doubtAboutData(inner);
}
