// The two builds of the Next app in the current folder.
import path from 'node:path';
import { plural } from '../../build/log/totals.ts';
import { announce } from '../progress.ts';
import { UserError } from '../usage.ts';
import type { CompareCommand } from './command.ts';
import type { Build, NextApp, Server } from './next-app.ts';
import type { Rivals } from './rounds.ts';
import { routesOf } from './routes.ts';
import type { Steps } from './steps.ts';

/** A random value with few choices can be the same in a few builds by chance. */
const MORE_PLAIN_BUILDS = 3;

export async function startNextBuilds(app: NextApp, command: CompareCommand, steps: Steps): Promise<Rivals> {
  announce('Building with next-blocks');
  const compiled = await app.build(true, command.bundler);
  const { basePath, pages, withParameters } = routesOf(app, compiled);
  const isChosen = command.routes.length > 0;
  const routes = [...new Set(isChosen ? command.routes : [...pages, ...steps.byRoute.keys()])];
  if (routes.length === 0)
    throw new UserError('Every page of this app has parameters. Name some routes: next-blocks compare /orders/7');
  announce('Building without next-blocks');
  const plain = await app.build(false, command.bundler);

  const serve = (build: Build, portOffset: number): Promise<Server> =>
    app.serve(build, command.port && command.port + portOffset);
  const skipped = isChosen ? [] : withParameters;
  return {
    name: path.basename(app.root),
    urls: [(await serve(plain, 0)).origin + basePath, (await serve(compiled, 1)).origin + basePath],
    routes,
    pages,
    notes: [
      skipped.length > 0 &&
        `Not visited: ${plural(skipped.length, 'route')} with parameters, such as ${skipped[0]}. Name an address to compare it.`,
    ].filter((note) => note !== false),
    async *morePlainBuilds() {
      for (let count = 1; count <= MORE_PLAIN_BUILDS; count++) {
        announce(
          `Found a difference. Building without next-blocks again (${count} of up to ${MORE_PLAIN_BUILDS}), to see whether any two builds have it`,
        );
        const server = await serve(await app.build(false, command.bundler), 2);
        yield server.origin + basePath;
        await server.stop();
      }
    },
  };
}
