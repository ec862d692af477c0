// The files that a build reaches from the app's routes or HTML pages, and on which side of a Next app.
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { packageOf, projectPath, sourceExtension, sourceGlob } from '../../build/files/source-files.ts';
import { findRoutesFolder, routeRoleOf } from '../../compiler/survey/next-routes.ts';
import type { Project } from './project.ts';
import { readSource } from './read-source.ts';

export interface ImportGraph {
  /** As server components. */
  onServer: Set<string>;
  inBrowser: Set<string>;
}

// Read as text, which serves MDX and HTML too. An import inside a comment only adds a file.
const IMPORT =
  /\b(?:(?:import|export)\s+(type)\s[\w$\s{},*]{0,2000}?\bfrom|from|import|require)\s*(?:\(\s*(?:\/\*[^*]*\*\/\s*)*)?['"]([^'"\n]+)['"]|<script[^>]* src="\/?([^"]+)"/g;
/** Such an import may reach any file in the folder. */
const COMPUTED_IMPORT =
  /\b(?:import\s*\(\s*`|(?:import\.meta\.glob|require\.context)[^('"]*\(\s*\[?\s*['"])([^'"`$*{]*)/g;
const USE_CLIENT = /^(?:\s|\/\/[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/|['"]use strict['"];?)*['"]use client['"]/;
const FOLLOWED = /\.(mdx?|html)$/;

const find = (glob: string, cwd: string): string[] =>
  globSync(glob, { cwd, absolute: true, ignore: ['**/node_modules/**', 'dist/**'] }).map((file) => path.resolve(file));

function importsIn(text: string, file: string, { resolve, root }: Project): string[] {
  const named = [...text.matchAll(IMPORT)].flatMap(([, isType, specifier, script]) => {
    if (script) return [root, path.dirname(file)].flatMap((from) => resolve(path.join(from, script), file) ?? []);
    return (!isType && resolve(specifier, file)) || [];
  });
  const computed = [...text.matchAll(COMPUTED_IMPORT)].flatMap(([, start]) =>
    find(`**/${sourceGlob}`, start.startsWith('.') ? path.resolve(file, '..', path.dirname(`${start}_`)) : root),
  );
  return [...named, ...computed];
}

function entriesOf({ bundler, root, settings }: Project): Record<keyof ImportGraph, string[]> {
  if (bundler !== 'next') return { onServer: [], inBrowser: bundler === 'vite' ? find('**/*.html', root) : [] };
  const folder = findRoutesFolder(root);
  const { pageExtensions = ['tsx', 'ts', 'jsx', 'js'] } = settings.next ?? {};
  const isRoute = (file: string): boolean =>
    !!routeRoleOf({ filename: projectPath(folder, file), nextRoutes: { folder: '.', pageExtensions } });
  return {
    onServer: [...find('app/**', folder).filter(isRoute), ...find('{,src/}mdx-components.*', root)],
    inBrowser: [
      ...find('app/**/{,global-}error.*', folder),
      ...find('pages/**', folder).filter((file) => pageExtensions.some((extension) => file.endsWith(`.${extension}`))),
    ],
  };
}

/** Undefined where the app's entries are not known. */
export function followImports(project: Project): ImportGraph | undefined {
  const { settings, root } = project;
  const graph = { onServer: new Set<string>(), inBrowser: new Set<string>() };
  const isFollowed = (file: string): boolean => {
    const name = packageOf(projectPath(root, file));
    return (sourceExtension.test(file) || FOLLOWED.test(file)) && (!name || settings.packages.includes(name));
  };
  const entries = entriesOf(project);
  for (const side of ['onServer', 'inBrowser'] as const) {
    // A set's loop also visits what is added meanwhile.
    const queue = new Set(entries[side]);
    for (const file of queue) {
      if (!isFollowed(file)) continue;
      const { text } = readSource(file);
      if (side === 'onServer' && USE_CLIENT.test(text)) {
        entries.inBrowser.push(file);
      } else {
        graph[side].add(file);
        for (const imported of importsIn(text, file, project)) queue.add(imported);
      }
    }
  }
  return [...graph.onServer, ...graph.inBrowser].some((file) => sourceExtension.test(file)) ? graph : undefined;
}
