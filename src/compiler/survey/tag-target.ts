// Says what a component's tag refers to.
import type { Prover } from '../prove/prover.ts';
import { isProvider } from '../prove/tag-summary.ts';
import { isReacts } from '../source/api.ts';
import { rootOf } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { JSXElement, Node } from '../source/syntax.ts';
import { mayBeClientOnly } from './block-options.ts';
import { type Component, componentsOf } from './components.ts';

export type TagTarget =
  /** React's own, or a context's provider: it needs React, and never looks at its children. */
  | { kind: 'built-in' }
  /** A function in this file or another. `isWrapped`: a `memo` or a block's options see its props first. */
  | { kind: 'component'; file: File; component: Component; isWrapped: boolean }
  /** An import that cannot be followed. */
  | { kind: 'unseen' }
  | { kind: 'dynamic' }
  | { kind: 'react-only' };

/** React's own components, and a context's provider. */
export const isBuiltIn = (prover: Prover, file: File, name: Node): boolean =>
  isReacts(file.bindings, name, /^(Fragment|Suspense|StrictMode|Activity|Profiler)$/) || isProvider(prover, file, name);

export function findTarget(file: File, prover: Prover, { opening: { name } }: JSXElement): TagTarget {
  if (isBuiltIn(prover, file, name)) return { kind: 'built-in' };
  const { inner, wrappers } = prover.likelyDefinitions.unwrapped(file, name);
  if (wrappers.some(({ kind, call }) => kind === 'block' && mayBeClientOnly(call))) return { kind: 'react-only' };
  const component = inner?.kind === 'written' && componentsOf(inner.file).byFunction.get(inner.node);
  if (component) {
    const isWrapped = wrappers.some(({ kind, call }) => kind === 'memo' || call.arguments.length > 1);
    return { kind: 'component', file: inner.file, component, isWrapped };
  }
  const binding = file.bindings.of(rootOf(name));
  if (!binding?.isTopLevel) return { kind: 'dynamic' };
  return { kind: binding.imported && !inner ? 'unseen' : 'react-only' };
}
