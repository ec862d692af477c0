// Joins the file that is being compiled to those that it imports.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Imports } from '../prove/imports.ts';
import { Prover } from '../prove/prover.ts';
import { cached, type File } from '../source/file.ts';
import type { Node } from '../source/syntax.ts';
import type { TransformOptions } from '../types.ts';
import { Analysis, type Project } from './analysis.ts';
import { componentsOf } from './components.ts';

export interface Build {
  /** Left out, it is taken to be possible if its Babel plugin is installed. */
  hasReactCompiler?: boolean;
  /** `true` leaves a list that looks short to sharing. */
  weighsDownload?: boolean;
}

function isReactCompilerInstalled(folder: string): boolean {
  if (existsSync(path.join(folder, 'node_modules', 'babel-plugin-react-compiler'))) return true;
  return path.dirname(folder) !== folder && isReactCompilerInstalled(path.dirname(folder));
}

/** The name of a file on disk, counted from the same place as the entry's `filename`. */
export function filenameOf(file: File, entry: File, { filename }: Pick<TransformOptions, 'filename'>): string {
  if (!file.path || !entry.path || file === entry) return filename;
  return path.join(filename, path.relative(entry.path, file.path)).replaceAll('\\', '/');
}

export function analyse(
  entry: File,
  imports: Imports,
  options: TransformOptions,
  { hasReactCompiler, weighsDownload = false }: Build,
): Analysis {
  const analysisOf = cached((file: File): Analysis | undefined => {
    const isCompiled = file === entry || imports.compiles(file.path!);
    return isCompiled
      ? new Analysis(file, { ...options, filename: filenameOf(file, entry, options) }, project)
      : undefined;
  });

  function isOptedOut(file: File, fn: Node): boolean {
    const component = componentsOf(file).byFunction.get(fn);
    if (!component) return false;
    const analysis = analysisOf(file);
    // That it is also called as a function says nothing against it as a component.
    return !analysis || (analysis.exclusionOf(component)?.code ?? 'called-as-function') !== 'called-as-function';
  }

  const project: Project = {
    prover: new Prover(imports, {
      vouched: options.steady ?? {},
      isOptedOut,
      ownerOf: (file, node) => componentsOf(file).around(node)?.fn,
    }),
    hasReactCompiler:
      hasReactCompiler ??
      (isReactCompilerInstalled(path.dirname(entry.path ?? path.resolve(options.filename))) && 'perhaps'),
    weighsDownload,
    analysisOf,
  };
  return analysisOf(entry)!;
}
