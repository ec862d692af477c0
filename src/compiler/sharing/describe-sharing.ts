// Says, for the report, what is shared and which components stand in the way.
import { componentElementsIn } from '../survey/references.ts';
import { Reporter } from '../diagnostics.ts';
import { contains } from '../source/ast.ts';
import { ancestorsOf, cached, type File } from '../source/file.ts';
import type { Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import { rowFunctionOf } from '../source/content.ts';
import { isBuiltIn } from '../survey/tag-target.ts';
import { filenameOf } from '../survey/project.ts';
import type { TransformOptions, Unsteady } from '../types.ts';
import type { SharingPlan } from './plan-sharing.ts';
import { namesOfTag } from './type-facts.ts';

export interface SharingReport {
  /** For a component's function or a list. */
  isShared(node: Node): boolean;
  unsteadyIn(fn: Node): Unsteady[];
}

export function describeSharing(
  analysis: Analysis,
  { functions, lists }: SharingPlan,
  options: TransformOptions,
  listsUnsteady: boolean,
): SharingReport {
  const { file, components, project } = analysis;
  const reporterOf = cached((home: File) => new Reporter(filenameOf(home, file, options), home.source.text));

  function unsteadyIn(fn: Node): Unsteady[] {
    const component = components.byFunction.get(fn)!;
    if (!listsUnsteady || analysis.exclusionOf(component) || (analysis.autoExclusion && !component.isExplicit))
      return [];
    return componentElementsIn(file, fn).flatMap((element) => {
      const [name] = namesOfTag(file, element);
      const doubt =
        name && !isBuiltIn(project.prover, file, name) && project.prover.summaryOfTag(file, name).unsteadiness;
      if (!doubt) return [];
      const { file: home, at, reason, packageName, constantName } = doubt;
      const { line, column } = reporterOf(home).positionOf(at);
      return {
        name: file.source.textOf(name),
        ...reporterOf(file).positionOf(element),
        isInList: ancestorsOf(file, element).some((ancestor) => rowFunctionOf(file, ancestor)),
        reason,
        place: `${filenameOf(home, file, options)}:${line}:${column}`,
        ...(packageName && { packageName }),
        ...(constantName && { constantName }),
      };
    });
  }

  // A component counts as shared by its columns and render props too.
  const shared = [...functions.values()].filter(({ caller }) => caller.kind !== 'helper');
  const holdsShared = (node: Node): boolean =>
    components.byFunction.has(node) && shared.some(({ fn }) => contains(node, fn));
  return { isShared: (node) => lists.has(node) || holdsShared(node), unsteadyIn };
}
