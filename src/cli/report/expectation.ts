// The report's first words: what the app can expect, and why.
import { plural } from '../../build/log/totals.ts';
import type { Decision } from '../../compiler/types.ts';
import type { Project } from './project.ts';
import { decisionsOf, weightOf, type ReportedFile } from './report.ts';
import type { Suggestion } from './suggestions.ts';

/** Below this share of the browser's components and lists, an update is unlikely to meet one that saves work. */
const LEAST_SHARE = 0.1;

const sumOf = (decisions: readonly Decision[]): number =>
  decisions.reduce((sum, { kind }) => sum + weightOf(kind === 'list'), 0);
const savesInBrowser = ({ way }: Decision): boolean => way === 'block' || way === 'sharing';

function describeShare(decisions: readonly Decision[]): string {
  return (['list', 'component'] as const)
    .map((kind) => [decisions.filter((each) => each.kind === kind), kind] as const)
    .filter(([all]) => all.length > 0)
    .map(([all, kind]) => `${all.filter(savesInBrowser).length} of ${plural(all.length, kind)}`)
    .join(' and ');
}

function inBrowser(files: readonly ReportedFile[], [first]: readonly Suggestion[], { settings }: Project): string {
  const decisions = decisionsOf(files.filter(({ isServerOnly }) => !isServerOnly));
  const saving = decisions.filter(savesInBrowser);
  if (!settings.auto) {
    const advice = 'Auto mode is off; add --auto to see what it would give.';
    if (saving.length === 0) return `Expect nothing: no block() or <For> saves work. ${advice}`;
    return `Expect a gain only in what block() and <For> hold: ${describeShare(decisions)} save work. ${advice}`;
  }
  if (decisionsOf(files).length === 0) return 'Expect nothing: these files hold no component.';
  if (decisions.length === 0) return 'Expect no faster updates: every component runs on the server.';
  if (sumOf(saving) < sumOf(decisions) * LEAST_SHARE) {
    const cause = first ? ` What blocks most is ${first.title}.` : ' The rest are too small to gain, or need React.';
    return `Expect little or nothing: in the browser, ${describeShare(decisions)} can save work.${cause}`;
  }
  return (
    `Expect less script in updates: in the browser, ${describeShare(decisions)} can save work. ` +
    `That is felt only where script is most of an update's time${settings.next?.hasReactCompiler ? ', and React Compiler saves some of the same' : ''}.`
  );
}

export function expectationOf(
  files: readonly ReportedFile[],
  suggestions: readonly Suggestion[],
  project: Project,
): string {
  if (project.obstacle) return `Expect nothing as it is: ${project.obstacle} Below is what it would compile.`;
  const serverLists = decisionsOf(files).filter(({ way }) => way === 'server-list').length;
  const onServer = serverLists > 0 ? ` The server sends less for ${plural(serverLists, 'list')}.` : '';
  return inBrowser(files, suggestions, project) + onServer;
}
