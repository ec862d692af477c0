// A change calls user code: removing a focused field fires `blur`, and refs and users' nodes run anything. That code may
// ask for another change, which must not start on a tree that is half done. It waits, and runs before the first returns.
import { errorOf } from './vnode.ts';

/** The root of what one `mount()` has put on the page. */
type Tree = object;

/** React's limit on nested updates. */
const MOST_ROUNDS = 50;

/** A tree that a user's node mounts is a part of the tree that has that node. */
const outerTrees = new WeakMap<Tree, Tree | undefined>();
const changing: Tree[] = [];
const waiting = new Map<object, () => void>();
/** Once a change of a tree has waited, later ones do too, so that they stay in order. */
const delayed = new Set<Tree>();
const effects: (() => void)[] = [];
const errors: unknown[] = [];
let isRunningEffects = false;

const isPartOf = (inner: Tree | undefined, tree: Tree): boolean =>
  !!inner && (inner === tree || isPartOf(outerTrees.get(inner), tree));

export function mustWait(tree: Tree): boolean {
  return isRunningEffects || delayed.has(tree) || changing.some((inner) => isPartOf(inner, tree));
}

/** Of the changes that wait with one `purpose`, only the last is made. */
export function wait(tree: Tree, purpose: object, action: () => void): void {
  delayed.add(tree);
  waiting.delete(purpose);
  waiting.set(purpose, () => run(tree, action));
}

/** Runs `effect` once the change is whole. */
export function afterChange(effect: () => void): void {
  effects.push(effect);
}

/** An error in `action` stops nothing else, and is thrown when all is done. */
export function attempt(action: () => void): void {
  try {
    action();
  } catch (error) {
    errors.push(error);
  }
}

function run(tree: Tree, action: () => void): void {
  if (!outerTrees.has(tree)) outerTrees.set(tree, changing.at(-1));
  changing.push(tree);
  try {
    action();
  } finally {
    changing.pop();
  }
}

function runWithEffects(action: () => void): void {
  attempt(action);
  isRunningEffects = true;
  // An effect may mount a tree, which adds effects.
  for (const effect of effects) attempt(effect);
  effects.length = 0;
  isRunningEffects = false;
}

export function change(tree: Tree, action: () => void): void {
  if (changing.length || isRunningEffects) return run(tree, action);
  runWithEffects(() => run(tree, action));
  for (let round = 0; waiting.size && round < MOST_ROUNDS; round++) {
    const actions = [...waiting.values()];
    waiting.clear();
    actions.forEach(runWithEffects);
  }
  if (waiting.size) errors.push(errorOf('Each patch causes another, without end. Look for a ref that always patches.'));
  waiting.clear();
  delayed.clear();
  const thrown = errors.splice(0);
  if (thrown.length) throw thrown.length === 1 ? thrown[0] : new AggregateError(thrown, thrown.join('\n'));
}
