// All that one compilation knows about the names in a file, wherever they are defined.
import type { File } from '../source/file.ts';
import type { Node } from '../source/syntax.ts';
import type { SteadyOptions } from '../types.ts';
import { Definitions } from './definitions.ts';
import type { Imports } from './imports.ts';
import { Placement } from './placement.ts';
import { Steadiness } from './steadiness.ts';

export interface Facts {
  definitions: Definitions;
  steadiness: Steadiness;
  placement: Placement;
}

export function createFacts(
  imports: Imports,
  vouched: SteadyOptions,
  isOptedOut: (file: File, fn: Node) => boolean,
): Facts {
  const definitions = new Definitions(imports);
  const steadiness = new Steadiness(definitions, vouched, isOptedOut);
  return { definitions, steadiness, placement: new Placement(steadiness) };
}
