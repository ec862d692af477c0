// What is known about the types of elements. One of which nothing is known is rendered as it was written.
import { Fragment } from 'react';
import type { PropRole, TypeFacts, TypeList } from '../../rules/contract.ts';
import { isHandlerName } from '../../rules/names.ts';
import { isObject } from './records.ts';

const declared = new WeakMap<object, TypeFacts>();
const readLists = new WeakSet<TypeList>();

/** With one shape for all, their fields are quick to read. */
const complete = (
  { isSteady, takesAnyEvent, slotting, unsteadyWith, isBusy }: Partial<TypeFacts>,
  roles: TypeFacts['roles'],
): TypeFacts => ({ isSteady, takesAnyEvent, slotting, unsteadyWith, isBusy, roles });

const HOST = complete({ isSteady: true, takesAnyEvent: true }, { children: 'content', style: 'style', ref: 'ref' });
// React attaches a fragment's new ref only if its children are new too.
const FRAGMENT = complete({ isSteady: true, unsteadyWith: ['ref'] }, { children: 'watched' });
const FIELD = complete({}, { children: 'content' });

export function factsOf(type: unknown): TypeFacts | undefined {
  if (isObject(type)) return declared.get(type);
  // What is in `<Suspense>` may keep its old handlers after the tree around it is committed.
  if (typeof type !== 'string') return type === Fragment ? FRAGMENT : undefined;
  // React puts a field's value back in every render, and a custom element may keep a handler as a property.
  return /^(input|select|textarea)$|-/.test(type) ? FIELD : HOST;
}

/** Undefined for a prop that may have changed inside, or whose use is not known. */
export function roleOf(facts: TypeFacts, name: string, value: object): PropRole | undefined {
  const { roles } = facts;
  const role = name === 'children' || Object.hasOwn(roles, name) ? roles[name] : undefined;
  if (typeof value !== 'function') return role === 'event' || role === 'newest' ? undefined : role;
  if (facts === HOST) return isHandlerName(name) ? 'event' : role === 'ref' ? role : undefined;
  // A library may call a ref that is a function again in each render.
  return role === 'event' || role === 'newest' ? role : undefined;
}

/** Reads a list once, at its first use. Returns the value, so that it can stand around JSX or a table. */
export function declareTypes<Value>(value: Value, list?: TypeList): Value {
  if (!list || readLists.has(list)) return value;
  readLists.add(list);
  try {
    // Each file lists only the props that it gives.
    for (const [facts, ...types] of list())
      for (const type of types) declared.set(type, complete(facts, { ...declared.get(type)?.roles, ...facts.roles }));
  } catch {
    // A component is not there yet, as in a file that renders while it loads. Unknown is always safe.
  }
  return value;
}
