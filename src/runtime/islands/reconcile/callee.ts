// Decides, from the compiler's marks, which components the engine may call itself.
import type { ComponentMark, Needs } from '../../contract.ts';
import type { Props } from '../../dom/shape.ts';

type Compare = (previous: Props, next: Props) => boolean;

/** A function, or the object that `memo` or `forwardRef` returns. */
interface ComponentLike {
  $$blocks?: ComponentMark;
  type?: ComponentLike;
  compare?: Compare | null;
  render?: ComponentLike;
  defaultProps?: unknown;
}

export interface Callee {
  render(props: Props, ref?: null): unknown;
  /** One for each `memo` around the function. Any of them can skip a render. */
  compares: Compare[];
  mark: ComponentMark;
  takesRef: boolean;
}

function shallowEqual(previous: Props, next: Props): boolean {
  let count = 0;
  for (const name in next) {
    const value = next[name];
    if (!Object.is(value, previous[name]) || (value === undefined && !(name in previous))) return false;
    count++;
  }
  for (const _ in previous) count--;
  return count === 0;
}

function describe(type: unknown): Callee | undefined {
  const compares: Compare[] = [];
  let mark: ComponentMark | undefined;
  let takesRef = false;
  for (let layer = type as ComponentLike | undefined; layer && !layer.defaultProps;) {
    mark ??= layer.$$blocks;
    if (typeof layer === 'function') return mark && { render: layer, compares, mark, takesRef };
    if (layer.type) compares.push(layer.compare ?? shallowEqual);
    else takesRef = true;
    layer = layer.type ?? layer.render;
  }
}

/** Whether `types`, and all that their marks lead to, have the ability. A component may lead back to itself. */
function allHave(ability: 'calls' | 'passes', types: unknown[], seen = new Set<unknown>()): boolean {
  return types.every((type) => {
    if (seen.has(type) || typeof type === 'string') return true;
    const callee = describe(type);
    // A memo comparator sees the children too.
    const next = ability === 'passes' && callee?.compares.length ? undefined : callee?.mark[ability];
    return next && allHave(ability, next(), seen.add(type));
  });
}

const callees = new WeakMap<object, Callee | undefined>();

export function calleeOf(type: unknown): Callee | undefined {
  if (typeof type === 'symbol') return undefined;
  let callee = callees.get(type as object);
  if (!callee && allHave('calls', [type])) callees.set(type as object, (callee = describe(type)));
  return callee;
}

/** The answer is kept, since an island that came and went would lose its DOM. */
export function areMet(needs: (Needs & { met?: boolean }) | boolean = true): boolean {
  if (typeof needs === 'boolean') return needs;
  if (needs.met === undefined) {
    try {
      const { calls = [], passes = [] } = needs();
      needs.met = allHave('calls', calls) && allHave('passes', passes);
    } catch {
      // A component that is declared further down, in a file that renders as it loads.
      needs.met = false;
    }
  }
  return needs.met;
}
