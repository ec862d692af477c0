// Compares a tree with the record of the last committed one. Each function gives back the old record if the two are
// equal, and a new one if not.
import { isValidElement, version } from 'react';
import type { TypeFacts } from '../../rules/contract.ts';
import { factsOf, roleOf } from './known-types.ts';
import {
  type Element,
  type ElementRecord,
  isObject,
  type Part,
  type Pass,
  type Primitive,
  type Props,
  recordOf,
} from './records.ts';
import { elementToShow } from './shown.ts';

// Read once: bundlers reach React's CommonJS exports through a getter.
const isElement = isValidElement as (value: unknown) => value is Element;

/** What `renderReact` has returned. Absent until it is used. */
let leftToReact: WeakSet<object> | undefined;

export function leaveToReact(tree: object): void {
  (leftToReact ??= new WeakSet()).add(tree);
}

const isRefBesideProps = version < '19';
const propsOf = (element: Element): Props =>
  isRefBesideProps && element.ref ? { ...element.props, ref: element.ref } : element.props;

const keyOf = (part: Part): string | null | undefined => recordOf(part, 'element')?.written.key;

function compareList(pass: Pass, last: Part, values: unknown[], isSlotted?: boolean): Part {
  const lastItems = recordOf(last, 'list')?.items;
  // React takes a lone child for a list of one.
  const before = lastItems ?? [last];
  let items = lastItems?.length === values.length ? undefined : Array<Part>(values.length);
  let byKey: Map<unknown, Part> | undefined;
  for (let index = 0; index < values.length; index++) {
    let item = values[index];
    let match = before[index];
    if (isObject(item)) {
      const { key } = item as Partial<Element>;
      if (key != null && (byKey || keyOf(match) !== key)) {
        // Each record serves one row, even if keys repeat, as its forwarders can call only one row's handlers.
        byKey ??= new Map(before.slice(index).map((part) => [keyOf(part), part]));
        match = byKey.get(key);
        byKey.delete(key);
      }
      item = compare(pass, match, item, isSlotted);
    }
    if (!items && !Object.is(item, before[index])) items = before.slice();
    if (items) items[index] = item as Part;
  }
  return items ? { kind: 'list', items } : last;
}

/** A plain object of primitives is compared as the list of its names and values. */
function compareStyle(pass: Pass, last: Part, style: object): Part {
  const parts = [...Object.keys(style), ...Object.values(style)];
  return style.constructor === Object && !parts.some(isObject) ? compareList(pass, last, parts) : { kind: 'opaque' };
}

function isSlot({ slotting }: TypeFacts, props: Props): boolean {
  return slotting === 'always' || !!slotting?.some((name) => props[name]);
}

/** Whether children are steady with whatever a slot merges into their props, forwarders included. */
function fitsSlot(part: Part): boolean {
  if (!isObject(part)) return true;
  if (part.kind === 'list') return part.items.every(fitsSlot);
  if (part.kind !== 'element' || !part.isSteady || !part.facts!.takesAnyEvent) return false;
  return !isSlot(part.facts!, part.written.props) || fitsSlot(part.children);
}

function isLimited(pass: Pass, { unsteadyWith, isBusy }: TypeFacts, props: Props): boolean {
  return unsteadyWith?.some((name) => props[name] !== undefined) || !!isBusy?.(pass.id);
}

function compareElement(
  pass: Pass,
  last: ElementRecord | undefined,
  next: Element,
  isSlotted?: boolean,
): ElementRecord {
  // React skips an element that it has seen, unless a slot clones it.
  if (last?.written === next && !isSlotted) return last;
  const before = last?.written.type === next.type && last.written.key === next.key ? last : undefined;
  // What is learnt of a type later must not change the elements that are mounted.
  const facts = before ? before.facts : factsOf(next.type);
  const props = facts ? propsOf(next) : {};
  const old = before && propsOf(before.written);
  const hasSlot = !!facts && isSlot(facts, props);
  const isWithinLimits = !!facts && !isLimited(pass, facts, props);
  let isSteady = isWithinLimits && !!facts.isSteady;
  let isEqual = !!before?.isSteady;
  let propCount = 0;
  let holdsObjects = false;
  let children: Part;
  let others: ElementRecord['others'];

  for (const name in props) {
    const value = props[name];
    propCount++;
    if (!isObject(value)) {
      isEqual &&= Object.is(value, old![name]) && (value !== undefined || name in old!);
      continue;
    }
    holdsObjects = true;
    const role = roleOf(facts!, name, value);
    if (role === 'event' || role === 'newest') isEqual &&= typeof old![name] === 'function';
    else if (role === 'ref') isEqual &&= value === old![name];
    else if (role) {
      const previous = name === 'children' ? before?.children : before?.others?.[name];
      const part =
        role === 'style'
          ? compareStyle(pass, previous, value)
          : compare(pass, previous, value, hasSlot && name === 'children');
      if (name === 'children') children = part;
      else (others ??= {})[name] = part;
      isEqual &&= part === previous;
    } else isSteady = false;
  }
  isSteady &&= !hasSlot || fitsSlot(children);

  if (isSteady && isEqual && propCount === before!.propCount) {
    pass.kept.push(before!);
    pass.written.push(next);
    return before!;
  }
  const record: ElementRecord = {
    kind: 'element',
    written: next,
    shown: next,
    facts,
    isSteady,
    hasForwarders: false,
    propCount,
    children,
    others,
  };
  if (holdsObjects) record.shown = elementToShow(record, facts!.isSteady ? isSteady : isWithinLimits);
  return record;
}

/** `isSlotted`: the component that gets the value clones it. */
export function compare(pass: Pass, last: Part, value: unknown, isSlotted?: boolean): Part {
  if (!isObject(value)) return value as Primitive;
  if (leftToReact?.has(value)) return { kind: 'opaque' };
  if (Array.isArray(value)) return compareList(pass, last, value, isSlotted);
  if (!isElement(value)) return { kind: 'opaque' };
  const match = recordOf(last, 'list')?.items.find((item) => keyOf(item) === value.key) ?? last;
  return compareElement(pass, recordOf(match, 'element'), value, isSlotted);
}
