// The two builds of the Next app in the current folder.
import path from 'node:path';
import { plural } from '../../build/log/totals.ts';
import { announce } from '../progress.ts';
import { asUserError, UserError } from '../usage.ts';
import { inputsOf } from './build-inputs.ts';
import { BuildStore, type Build } from './build-store.ts';
import type { CleanUp } from './clean-up.ts';
import type { CompareCommand } from './command.ts';
import type { NextApp, Server } from './next-app.ts';
import type { Rivals } from './rounds.ts';
import { routesOf } from './routes.ts';
import type { Steps } from './steps.ts';

/** A random value with few choices can be the same in a few builds by chance. */
const MORE_PLAIN_BUILDS = 3;
const COMPILED = 'compiled';

/** Gives a function that makes the build of that name, unless an earlier comparison has left it. */
function openBuilds(
  app: NextApp,
  command: CompareCommand,
  cleanUp: CleanUp,
): (name: string, task: string) => Promise<Build> {
  const { root } = app;
  const store = asUserError(() => new BuildStore(root, cleanUp));
  const ownFiles = [command.steps, command.out].flatMap((file) =>
    file ? path.relative(root, path.resolve(root, file)) : [],
  );
  const changed = store.open(
    asUserError(() => inputsOf(root, app.buildFlags)),
    ownFiles,
    !command.rebuild,
  );
  if (changed) console.error(`Since the last comparison, ${changed} has changed.`);
  else if (store.get(COMPILED))
    console.error('No source has changed, so the last builds are used. --rebuild makes new ones.');
  return async (name, task) => {
    if (!store.get(name)) {
      announce(task);
      store.add(name, await app.build(store.distDirOf(name), name === COMPILED));
    }
    return store.get(name)!;
  };
}

export async function startNextBuilds(
  app: NextApp,
  command: CompareCommand,
  steps: Steps,
  cleanUp: CleanUp,
): Promise<Rivals> {
  const build = openBuilds(app, command, cleanUp);
  // This one comes first, as it may show that there is nothing to compare.
  const compiled = await build(COMPILED, 'Building with next-blocks');
  for (const line of compiled.log) console.error(line);
  const { basePath, pages, withParameters } = routesOf(app, compiled);
  const isChosen = command.routes.length > 0;
  const routes = [...new Set(isChosen ? command.routes : [...pages, ...steps.byRoute.keys()])];
  if (routes.length === 0)
    throw new UserError('Every page of this app has parameters. Name some routes: next-blocks compare /orders/7');
  const plain = await build('plain', 'Building without next-blocks');

  const serve = (made: Build, portOffset: number): Promise<Server> =>
    app.serve(made, command.port && command.port + portOffset);
  const skipped = isChosen ? [] : withParameters;
  return {
    name: path.basename(app.root),
    urls: [(await serve(plain, 0)).origin + basePath, (await serve(compiled, 1)).origin + basePath],
    routes,
    pages,
    notes: [
      `Building took ${plain.seconds.toFixed(0)} s without next-blocks, and ${compiled.seconds.toFixed(0)} s with it.`,
      skipped.length > 0 &&
        `Not visited: ${plural(skipped.length, 'route')} with parameters, such as ${skipped[0]}. Name an address to compare it.`,
    ].filter((note) => note !== false),
    async *morePlainBuilds() {
      for (let count = 1; count <= MORE_PLAIN_BUILDS; count++) {
        const task = `Found a difference. Building without next-blocks again (${count} of up to ${MORE_PLAIN_BUILDS}), to see whether any two builds have it`;
        const server = await serve(await build(`plain-${count}`, task), 2);
        yield server.origin + basePath;
        await server.stop();
      }
    },
  };
}
