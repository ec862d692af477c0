// Moves a row's JSX to the end of the file, and leaves a call of `outlined` with its expressions.
import { asArgument, replaceAroundHoles, withSwaps } from '../output/holes.ts';
import type { Output } from '../output/output.ts';
import { valueOf } from '../source/jsx.ts';
import type { Source } from '../source/parse.ts';
import type { Outline } from './outlines.ts';

/** `args` is the text of what tells whether React is the caller, if that is in doubt. */
export function emitOutline(
  source: Source,
  output: Output,
  { root, key, holes, needsSomeJsx }: Outline,
  args?: string,
): void {
  // A tag may start with any of the file's names, as in `<props.Icon>`.
  const [props, keyName] = [output.uniqueName('props'), key && output.uniqueName('key')];
  // Sharing knows a handler by its name.
  const names = holes.map(({ kind }, index) => `${kind === 'handler' ? 'onV' : 'v'}${index}`);
  const swaps = holes.map(({ expression: { span } }, index) => ({ span, text: `${props}.${names[index]}` }));
  if (key) swaps.push({ span: key.span, text: `key={${keyName}}` });
  const parameters = [props, keyName].filter(Boolean).join(', ');
  const render = output.hoistFunction('row', parameters, withSwaps(source, root.span, swaps));

  const rest = [key ? `(${source.textOf(valueOf(key)!)})` : args && 'undefined', args].filter(Boolean);
  replaceAroundHoles(output, root.span, holes, {
    // `return<li />` has no space to spare.
    opening: ` ${output.helper('outlined')}(${needsSomeJsx ? 'false ? <></> : ' : ''}${render}, { `,
    ending: ` }${rest.map((each) => `, ${each}`).join('')})`,
    labelOf: (index) => `${names[index]}: `,
    emitHole({ expression, kind }) {
      // An object would never be equal. A falsy value is kept, as React shows a zero.
      if (kind === 'condition') output.wrap(expression.span, '(', ') && true');
      else asArgument(output, expression);
    },
  });
}
