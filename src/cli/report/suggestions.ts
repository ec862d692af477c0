// The changes that would gain most. The rank is a count of places, as only `compare` can measure time.
import { isMendable } from '../../build/log/mendable.ts';
import type { Diagnostic, Position, Unsteady } from '../../compiler/types.ts';
import { diagnosticsOf, type ReportedFile } from './report.ts';

export interface Suggestion {
  title: string;
  fix: string;
  /** As `file:line:column`. Those in lists come first. */
  places: string[];
  placesInLists: number;
}

interface Occasion {
  /** Occasions with the same subject are mended by the same change. */
  subject: string;
  title: string;
  fix: string;
  place: string;
  isInList: boolean;
}

/** A place in a row is rendered once for each row, and a typical list has about this many. */
const ROWS = 10;

const placeOf = (file: string, { line, column }: Position): string => `${file}:${line}:${column}`;

function toVouch(file: string, unsteady: Unsteady): Occasion[] {
  const { packageName, isInList } = unsteady;
  if (!packageName) return [];
  const fix = `If its components show only what their props and state say, add steady: { packages: ['${packageName}'] }.`;
  return [{ subject: packageName, title: `Vouch for ${packageName}`, fix, place: placeOf(file, unsteady), isInList }];
}

function toFreeze(file: string, unsteady: Unsteady): Occasion[] {
  const { constantName, isInList, place: declaration } = unsteady;
  if (!constantName) return [];
  const fix = `If nothing changes it, add \`as const\` or Object.freeze() at ${declaration}.`;
  const title = `Declare \`${constantName}\` read-only`;
  return [{ subject: declaration, title, fix, place: placeOf(file, unsteady), isInList }];
}

function toEdit(note: Diagnostic, isInList: boolean): Occasion {
  return {
    subject: note.reason,
    title: note.reason.replace(/\.$/, ''),
    fix: note.fix,
    place: placeOf(note.file, note),
    isInList,
  };
}

function occasionsIn(reported: ReportedFile): Occasion[] {
  const { file, decisions } = reported;
  const inVain = decisions.filter(({ way, kind, explicit }) => !way && (explicit || kind === 'list'));
  return [
    ...decisions.flatMap(({ unsteady = [] }) =>
      unsteady.flatMap((each) => [...toVouch(file, each), ...toFreeze(file, each)]),
    ),
    ...inVain.flatMap(({ kind, reasons }) => reasons.filter(isMendable).map((note) => toEdit(note, kind === 'list'))),
    ...diagnosticsOf([reported])
      .filter(({ code }) => code === 'block-unresolved')
      .map((note) => toEdit(note, false)),
  ];
}

export function suggestionsFor(files: readonly ReportedFile[]): Suggestion[] {
  const bySubject = new Map<string, Suggestion>();
  const occasions = files.flatMap(occasionsIn).toSorted((a, b) => Number(b.isInList) - Number(a.isInList));
  for (const { subject, title, fix, place, isInList } of occasions) {
    const suggestion = bySubject.get(subject) ?? { title, fix, places: [], placesInLists: 0 };
    bySubject.set(subject, suggestion);
    if (suggestion.places.includes(place)) continue;
    suggestion.places.push(place);
    if (isInList) suggestion.placesInLists++;
  }
  const weightOf = ({ places, placesInLists }: Suggestion): number => places.length + (ROWS - 1) * placesInLists;
  return [...bySubject.values()].toSorted((a, b) => weightOf(b) - weightOf(a));
}
