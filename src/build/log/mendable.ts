import type { Diagnostic } from '../../compiler/types.ts';

/** Notes that a small edit of the user's own code settles. Any other tells of a fact, or of what the user chose. */
const MENDABLE: readonly Diagnostic['code'][] = [
  'block-cannot-win',
  'block-imported',
  'block-unresolved',
  'called-as-function',
  'commonjs-file',
  'handed-out',
  'handed-to-component',
  'impure-component',
  'list-out-of-reach',
  'list-row-function',
  'list-without-parent',
  'shares-position',
  'spread-props',
];

export const isMendable = ({ code }: Diagnostic): boolean => MENDABLE.includes(code);
