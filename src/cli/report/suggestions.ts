// What blocks most, each root cause once. The rank is a count of places, as only `compare` can measure time.
// No advice is to vouch for anything: nobody can judge a library's insides, and a wrong word shows old values.
import { isMendable } from '../../build/log/mendable.ts';
import type { Diagnostic, Position, Unsteady } from '../../compiler/types.ts';
import { diagnosticsOf, weightOf, type ReportedFile } from './report.ts';

export interface Suggestion {
  title: string;
  /** Where it starts, and what the code does there. */
  cause: string;
  fix: string;
  /** As `file:line:column`. Those in lists come first. */
  places: string[];
  placesInLists: number;
}

interface Occasion extends Pick<Suggestion, 'cause' | 'fix'> {
  /** Occasions with the same root have the same cause. */
  root: string;
  /** A package, a component or a note. */
  name: string;
  place: string;
  isInList: boolean;
}

const MOST_NAMES = 3;
/** A value that a component gets for itself, which it could be given. Any other hook belongs to its component. */
const FINDS_VALUE = /^(reads |calls `(?!(\w+\.)?use(?!Context\b)[A-Z])|uses `[^`]*`$)/;

const placeOf = (file: string, { line, column }: Position): string => `${file}:${line}:${column}`;

function adviceFor({ reason, packageName, constantName }: Unsteady): string {
  if (constantName)
    return `If nothing changes \`${constantName}\`, wrap it, and each object in it, in Object.freeze().`;
  if (FINDS_VALUE.test(reason)) return 'If the parent can work this out, pass the result down as a prop.';
  return packageName
    ? 'Its code is not known to the compiler, so what uses it always renders. Plain elements in a long list would gain.'
    : 'Nothing simple to change: React renders this every time.';
}

function toBlocker(file: string, unsteady: Unsteady): Occasion {
  const { name, reason, place, packageName, isInList } = unsteady;
  // A library's component is the same cause wherever it is rendered.
  const root = packageName ?? (/` from \S+$/.test(reason) ? reason : place);
  const cause = `${place} ${reason}`;
  return {
    root,
    name: packageName ?? `<${name}>`,
    cause,
    fix: adviceFor(unsteady),
    place: placeOf(file, unsteady),
    isInList,
  };
}

function toEdit(note: Diagnostic, name: string, isInList: boolean): Occasion {
  const place = placeOf(note.file, note);
  return { root: note.reason, name, cause: `${place} ${note.reason}`, fix: note.fix, place, isInList };
}

function occasionsIn(reported: ReportedFile): Occasion[] {
  const { file, decisions, isServerOnly } = reported;
  // With any other reason beside it, an edit would gain nothing.
  const mendable = decisions.filter(
    ({ way, kind, explicit, reasons }) => !way && (explicit || (kind === 'list' && reasons.every(isMendable))),
  );
  const blockers = decisions.flatMap(({ unsteady = [] }) =>
    isServerOnly ? [] : unsteady.map((each) => toBlocker(file, each)),
  );
  // A blocker at the same place gives the same cause, and by its root.
  const blocked = new Set(blockers.map(({ place }) => place));
  const isNews = (note: Diagnostic): boolean => note.code !== 'impure-component' || !blocked.has(placeOf(file, note));
  return [
    ...blockers,
    ...mendable.flatMap(({ kind, name, reasons }) =>
      reasons
        .filter((note) => isMendable(note) && isNews(note))
        .map((note) => toEdit(note, kind === 'list' ? `the list in ${name}` : name, kind === 'list')),
    ),
    ...diagnosticsOf([reported])
      .filter(({ code }) => code === 'block-unresolved')
      .map((note) => toEdit(note, 'block()', false)),
  ];
}

function groupBy(occasions: readonly Occasion[], key: 'root' | 'name' | 'place' | 'fix'): Occasion[][] {
  const groups = new Map<string, Occasion[]>();
  for (const each of occasions) (groups.get(each[key]) ?? groups.set(each[key], []).get(each[key])!).push(each);
  return [...groups.values()];
}

const sizeOf = (group: readonly Occasion[]): number => group.reduce((sum, { isInList }) => sum + weightOf(isInList), 0);
const largestFirst = (groups: Occasion[][]): Occasion[][] => groups.toSorted((a, b) => sizeOf(b) - sizeOf(a));

function toSuggestion(occasions: readonly Occasion[]): Suggestion {
  const names = largestFirst(groupBy(occasions, 'name')).map(([{ name }]) => name);
  const [[{ cause, fix }]] = largestFirst(groupBy(occasions, 'fix'));
  return {
    title:
      names.slice(0, MOST_NAMES).join(', ') +
      (names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : ''),
    cause,
    fix,
    places: occasions.map(({ place }) => place),
    placesInLists: occasions.filter(({ isInList }) => isInList).length,
  };
}

export function suggestionsFor(files: readonly ReportedFile[]): Suggestion[] {
  const occasions = files.flatMap(occasionsIn).toSorted((a, b) => Number(b.isInList) - Number(a.isInList));
  const byRoot = groupBy(occasions, 'root').map((group) => groupBy(group, 'place').map(([first]) => first));
  return largestFirst(byRoot).map(toSuggestion);
}
