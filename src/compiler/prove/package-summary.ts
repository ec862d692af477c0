// Gives a package's component the same summary as one whose source was read: from the catalogue, or the user's word.
import { isDomEvent } from '../../rules/dom-events.ts';
import { isHandlerName } from '../../rules/names.ts';
import { DOM_EVENTS, type Library, type Names } from './catalogue/library.ts';
import { entriesFor, isAmong, isInCatalogue, isListedAs, type PackageExport, packageNameOf } from './packages.ts';
import { ANY_EVENT, type Doubt, ESCAPES, type Fate, NO_LIMITS, type Summary, unknownSummary } from './summary.ts';

type Rules = {
  [Key in keyof Library]-?: NonNullable<Library[Key]> extends readonly { components: Names }[] ? Key : never;
}[keyof Library];

function rulesFor<Key extends Rules>(list: Key, used: PackageExport): NonNullable<Library[Key]>[number][] {
  const rules = entriesFor(used).flatMap((library): NonNullable<Library[Key]>[number][] => [...(library[list] ?? [])]);
  return rules.filter(({ components }) => isAmong(components, used.name));
}

const propsIn = (list: Exclude<Rules, 'slots' | 'unlessShown'>, used: PackageExport): string[] =>
  rulesFor(list, used).flatMap(({ props }) => props);

const only = (...fates: Fate[]): Set<Fate> => new Set(fates);

/** It needs React, and never looks at its children. */
export function placingSummary(doubt: Doubt, ...more: Fate[]): Summary {
  return { ...unknownSummary(doubt), fatesOf: (prop) => (prop === 'children' ? only('placed', ...more) : ESCAPES) };
}

/** Given `as`, it renders that instead. */
export const styledSummary = (doubt: Doubt): Summary => ({
  ...placingSummary(doubt, 'watched'),
  watchesWith: ['as', 'component'],
});

const steadySummary = (doubt: Doubt, fateOf: (prop: string) => Fate): Summary => ({
  ...unknownSummary(doubt),
  unsteadiness: undefined,
  fatesOf: (prop) => only(prop === 'children' ? 'placed' : prop === 'ref' ? 'ref' : fateOf(prop)),
});

/** The user's word covers what the docs say of a steady component. */
export const vouchedSummary = (doubt: Doubt): Summary =>
  steadySummary(doubt, (prop) => (prop === ANY_EVENT || isHandlerName(prop) ? 'event' : 'read'));

function reactSummary(name: string, doubt: Doubt): Summary {
  if (name === 'Fragment') return steadySummary(doubt, () => 'escapes');
  if (name === 'Suspense' || name === 'Activity') return placingSummary(doubt, 'deferred');
  return name === 'StrictMode' || name === 'Profiler' ? placingSummary(doubt) : unknownSummary(doubt);
}

export function summaryOfPackage(used: PackageExport, place: Omit<Doubt, 'reason'>, quoted: string): Summary {
  // What the catalogue leaves out of a package that it knows may well be unsteady.
  const packageName = used.specifier === 'react' || isInCatalogue(used) ? undefined : packageNameOf(used.specifier);
  const doubt = { ...place, reason: `uses ${quoted} from ${used.specifier}`, packageName };
  if (used.specifier === 'react') return reactSummary(used.name, doubt);
  const isSteady = isListedAs('steady', used);
  const placesChildren = isSteady || isListedAs('passChildren', used);
  const [handlers, newest, rendered, readsWith] = (
    ['handlers', 'newestHandlers', 'renderProps', 'readsChildren'] as const
  ).map((list) => propsIn(list, used));
  const unlessShown = rulesFor('unlessShown', used).map(({ selector }) => selector);
  const slots = rulesFor('slots', used);
  const slotting = slots.some(({ props }) => !props) ? 'always' : slots.flatMap(({ props }) => props!);

  function fatesOf(prop: string): Set<Fate> {
    if (rendered.includes(prop)) return only('rendered');
    if (prop === 'children' && placesChildren) {
      const isWatched = unlessShown.length > 0 || readsWith.length > 0;
      return only(slotting.length ? 'slotted' : 'placed', ...(isWatched ? ['watched' as const] : []));
    }
    if (!isSteady || prop === 'children') return only('escapes');
    if (prop === ANY_EVENT)
      return only(handlers.includes(DOM_EVENTS) && !newest.some(isDomEvent) ? 'event' : 'escapes');
    if (newest.includes(prop)) return only('newest');
    if (handlers.includes(prop) || (handlers.includes(DOM_EVENTS) && isDomEvent(prop))) return only('event');
    return only(prop === 'ref' ? 'ref' : 'read');
  }

  const limits = isSteady ? { unsteadyWith: [...propsIn('unsteadyWith', used), ...readsWith], unlessShown } : NO_LIMITS;
  return {
    ...unknownSummary(doubt),
    ...(isSteady && { unsteadiness: undefined }),
    ...limits,
    slotting,
    watchesWith: unlessShown.length ? undefined : readsWith,
    fatesOf,
  };
}
