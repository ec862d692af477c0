// What a file's place in a Next app, and its imports, say about where it runs.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { hasDirective } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { NextRoutes, TransformOptions } from '../types.ts';

type Place = Pick<TransformOptions, 'filename' | 'nextRoutes'>;

/**
 * A `component` is a page, a layout or the like, and a `fallback` one that is sent in case it is needed. A `special` file
 * answers a request or writes the document.
 */
export type RouteRole = 'component' | 'fallback' | 'special';

const DEFAULT_PAGE_EXTENSIONS = ['tsx', 'ts', 'jsx', 'js'];
const SERVER_IMPORT = /^(server-only|next\/headers)$/;
// A folder that starts with an underscore is private: nothing in it is a route.
const IN_APP = /^app\/(?:[^_/][^/]*\/)*([^/]+)$/;
const APP_COMPONENT = /^(page|layout|template|default)$/;
const APP_FALLBACK = /^(loading|(global-)?not-found|forbidden|unauthorized)$/;
const APP_SPECIAL = /^((opengraph-image|twitter-image|icon|apple-icon)\d*|route|sitemap|robots|manifest)$/;
const PAGES_SPECIAL = /^pages\/(_document(\/index)?$|api(\/|$))/;
// A guess, for an absolute path that is not on this disk and so shows no project.
const ABOVE_LIKELY_ROUTES = /^.*(?<!\/(?:components|features|modules|lib|ui))\/(?=(?:app|pages)\/)/;

/** Next looks in `src` only when the project's root has neither `app` nor `pages`. */
export function findRoutesFolder(project: string): string {
  return ['app', 'pages'].some((name) => existsSync(path.join(project, name))) ? project : path.join(project, 'src');
}

function findProject(file: string): string | undefined {
  const folder = path.dirname(file);
  if (folder === file) return undefined;
  return existsSync(path.join(folder, 'package.json')) ? folder : findProject(folder);
}

/** The file's path from the folder that holds `app` and `pages`. */
function routePathOf(filename: string, { folder }: NextRoutes): string {
  const project = folder === undefined && existsSync(filename) && findProject(path.resolve(filename));
  const from = project ? findRoutesFolder(project) : folder;
  const given = (from === undefined ? filename : path.relative(from, filename)).replaceAll('\\', '/');
  if (from !== undefined) return given;
  return given.replace(path.win32.isAbsolute(given) ? ABOVE_LIKELY_ROUTES : /^(\.\/)?(src\/)?/, '');
}

export function routeRoleOf({ filename, nextRoutes = {} }: Place): RouteRole | undefined {
  if (!nextRoutes) return undefined;
  const routePath = routePathOf(filename, nextRoutes);
  for (const extension of nextRoutes.pageExtensions ?? DEFAULT_PAGE_EXTENSIONS) {
    if (!routePath.endsWith(`.${extension}`)) continue;
    const route = routePath.slice(0, -extension.length - 1);
    const nameInApp = IN_APP.exec(route)?.[1] ?? '';
    if (APP_COMPONENT.test(nameInApp)) return 'component';
    if (APP_FALLBACK.test(nameInApp)) return 'fallback';
    if (APP_SPECIAL.test(nameInApp) || PAGES_SPECIAL.test(route)) return 'special';
  }
}

/** A module that the file imports, and that Next refuses in client code. */
export function findServerImport({ source }: File): string | undefined {
  return source.all('ImportDeclaration').find((node) => !node.typeOnly && SERVER_IMPORT.test(node.source.value))?.source
    .value;
}

/** Whether the file's components are certainly server components. A file that either side may import is not. */
export function isServerComponentFile(file: File, place: Place): boolean {
  const { body } = file.source.program;
  if (hasDirective(body, 'use client') || hasDirective(body, 'use server')) return false;
  const role = routeRoleOf(place);
  return role ? role !== 'special' : place.nextRoutes !== false && findServerImport(file) !== undefined;
}
