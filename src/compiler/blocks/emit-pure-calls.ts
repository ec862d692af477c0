// Writes a `PureList`, and a `RowReader` for each row in it that has one.
import type { Output } from '../output/output.ts';
import type { RowRead } from '../prove/row-reads.ts';
import type { PureCall } from './pure-calls.ts';

function hoistReader(output: Output, reads: RowRead[]): string {
  const shown = reads.filter(({ use }) => use !== 'identity');
  const all = [...shown, ...reads.filter(({ use }) => use === 'identity')];
  const tests = all.map(({ code, use }, index) =>
    use === 'anything' ? `${output.helper('isSame')}(last[${index}], ${code})` : `last[${index}] === (${code})`,
  );
  const values = [shown.length, ...all.map(({ code }) => code)].join(', ');
  const result = `${['last', ...tests].join(' && ')} ? last : ${output.helper('readValues')}(${values})`;
  return output.hoistFunction('reads', 'props, last', result);
}

/** Gives the statement that declares them. */
export function emitPureCalls(output: Output, calls: PureCall[]): string {
  const entries = calls.map(({ name, reads }) => `[${name}${reads ? `, ${hoistReader(output, reads)}` : ''}]`);
  return `${output.helper('declarePure')}(${output.hoistOnce('pure', `[${entries.join(', ')}]`)});`;
}
