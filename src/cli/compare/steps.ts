// Reads the user's file of interactions.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { UserError } from '../usage.ts';
import { parseRoute } from './command.ts';

type Action = (page: Page) => unknown;

export interface Step {
  name: string;
  take: Action;
}

export interface Steps {
  byRoute: Map<string, Step[]>;
  /** Runs once for each build. Every visit starts with the cookies and storage that it leaves. */
  setup?: Action;
}

const EXAMPLE = "export default { '/orders': { 'select a row': (page) => page.click('tbody input') } };";

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export async function loadSteps(file: string | undefined, root: string): Promise<Steps> {
  if (file === undefined) return { byRoute: new Map() };
  function refuse(problem: string): never {
    throw new UserError(`${file}: ${problem}\nA file of steps is a .mjs file such as: ${EXAMPLE}`);
  }
  const absolute = path.resolve(root, file);
  if (!existsSync(absolute)) refuse('there is no such file.');
  const { default: routes, setup } = await import(pathToFileURL(absolute).href).catch((error) => refuse(String(error)));
  if (setup !== undefined && typeof setup !== 'function') refuse('`setup` must be a function.');
  if (!isRecord(routes) && !(setup && routes === undefined)) refuse('the default export must be an object of routes.');

  const byRoute = new Map<string, Step[]>();
  for (const [route, steps] of Object.entries(routes ?? {})) {
    if (!isRecord(steps)) refuse(`"${route}" must hold an object of named steps.`);
    const named = Object.entries(steps).map(([name, take]) =>
      typeof take === 'function' ? { name, take: take as Action } : refuse(`the step "${name}" must be a function.`),
    );
    byRoute.set(parseRoute(route), named);
  }
  return { byRoute, setup };
}
