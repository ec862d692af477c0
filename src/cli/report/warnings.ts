// What is amiss in the app's packages and options, rather than in one of its files.
import { plural } from '../../build/log/totals.ts';
import { describeUnmatchedEntries } from '../../build/options/unmatched-entries.ts';
import { findUntrustedPackages, type UntrustedPackage } from '../../compiler/prove/packages.ts';
import type { Project } from './project.ts';
import type { Inspection } from './report.ts';

function describeUntrusted({ name, version, tested, patched }: UntrustedPackage): string {
  const fact = patched
    ? `${patched === name ? name : `${patched}, which ${name} uses,`} is patched`
    : `${name} ${version} is outside the tested versions (${tested})`;
  return `${fact}, so what uses ${patched && patched !== name ? name : 'it'} always renders.`;
}

function describeUnresolved([first, ...others]: ReadonlySet<string>): string[] {
  if (first === undefined) return [];
  const more = others.length > 0 ? ` and ${plural(others.length, 'other import')}` : '';
  return [
    `Cannot find '${first}'${more}, so a build may do more. Install the packages, or give tsconfig.json the paths.`,
  ];
}

export function warningsAbout({ folder, root, settings }: Project, { files, unresolved }: Inspection): string[] {
  return [
    ...describeUnresolved(unresolved),
    ...describeUnmatchedEntries(
      settings,
      root,
      files.map(({ file }) => file),
    ),
    ...findUntrustedPackages(folder).map(describeUntrusted),
  ];
}
