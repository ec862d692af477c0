// The reasons why a build with next-blocks can hold no compiled code. To compare it would be to call a copy "the same".
import type { FileReport } from '../../build/log/build-log.ts';

export const REFUSAL = 'Nothing is compiled, so there is nothing to compare. ';

export const NOT_WRAPPED =
  "The Next config does not use withBlocks. Import it from 'next-blocks/next', and export withBlocks(nextConfig, { auto: true }).";

export const NOT_EXPORTED = 'The Next config calls withBlocks, but does not export its result. Export it.';

export const SWITCHED_OFF =
  'NEXT_BLOCKS is set to off in a .env file, such as .env.local, or in the config. Take that out.';

export function whyNothingIsCompiled(reports: readonly FileReport[]): string | undefined {
  const outcomes = reports.flatMap((report) => report.outcomes);
  if (outcomes.some(({ way, wayOnServer }) => way ?? wayOnServer)) return undefined;
  if (outcomes.length > 0) return 'Every component and list was left to React. `npx next-blocks report` says why.';
  return (
    'The compiler was given no component. Set auto: true or use block(), and check that `filter` lets your files in ' +
    'and that the config exports the result of withBlocks.'
  );
}
