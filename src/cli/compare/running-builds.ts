// Two builds that the user serves: a Vite or webpack app, or two deployments.
import { UserError } from '../usage.ts';
import type { Result } from './results.ts';
import type { Rivals } from './rounds.ts';
import type { Steps } from './steps.ts';

export async function findRunningBuilds(urls: Rivals['urls'], chosen: string[], steps: Steps): Promise<Rivals> {
  for (const url of urls) {
    await fetch(url, { method: 'HEAD', redirect: 'manual', signal: AbortSignal.timeout(60_000) }).catch((error) => {
      throw new UserError(`${url} does not answer (${error.cause?.code ?? error.message}). Start both builds first.`);
    });
  }
  const routes = [chosen, [...steps.byRoute.keys()], ['/']].find((each) => each.length > 0)!;
  return { name: new URL(urls[1]).host, urls, routes: [...new Set(routes)], pages: [], notes: [] };
}

/** Every kind of compiled code brings some of the runtime to the browser. */
export function checkScriptsDiffer(results: readonly Result[], [plain, compiled]: Rivals['urls']): void {
  const sizes = results.flatMap(({ figures }) => figures.javascript ?? []);
  if (sizes.length === 0 || sizes.some(({ change }) => change !== 'none')) return;
  throw new UserError(
    `${compiled} sends as much JavaScript as ${plain} on these routes, so it seems to hold no compiled code. ` +
      'Build the first with NEXT_BLOCKS=off and the second without, and see `npx next-blocks report` for what is compiled.',
  );
}
