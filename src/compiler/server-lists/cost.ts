// Says whether packing a list can pay.
import { isReactOnlyTag } from '../../rules/react-only.ts';
import type { Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import { type Content, hasList, type List } from '../source/content.ts';
import { isNamedShort } from '../survey/guesses.ts';

/** Fewer rows save less than the page pays to load the client part. */
const LEAST_ROWS = 20;

/** Completes "as …". `isPacked` says whether the runtime packs the elements of a component. */
export function whyNoGain(analysis: Analysis, list: List, isPacked: (tag: Node) => boolean): string | undefined {
  const { node, rows = [] } = list;
  const isForReact = (row: Content): boolean =>
    row.kind === 'text' ||
    (row.kind === 'host' && isReactOnlyTag(row.tag)) ||
    (row.kind === 'component' && !isPacked(row.node.opening.name));
  if (rows.every(isForReact)) return 'React has to send each of its rows';
  const count = analysis.countRows(node);
  if (count !== undefined)
    return count < LEAST_ROWS && !rows.some(hasList) ? `it has at most ${count} rows` : undefined;
  const weighsDownload = analysis.project.weighsDownload && analysis.threshold > 0;
  return weighsDownload && isNamedShort(node) ? 'its name suggests a few labels' : undefined;
}
