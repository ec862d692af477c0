// Applies what a render has queued.
import { makeOwnChanges } from '../../dom/outside-changes.ts';
import { emptyQueue, type RenderPass } from './render-pass.ts';

/** It empties the queues, since React runs an effect again after Fast Refresh. */
export function commitPass(pass: RenderPass, root: Element | undefined): void {
  const { writes, inputs, reads, values } = pass;
  pass.writes = pass.inputs = pass.reads = pass.values = emptyQueue<never, never>();
  for (let index = 0; index < inputs.targets.length; index++) inputs.targets[index].input = inputs.data[index];
  for (let index = 0; index < reads.targets.length; index++) reads.targets[index].reads = reads.data[index];
  for (let index = 0; index < values.targets.length; index++) values.targets[index].values = values.data[index];
  if (!writes.targets.length) return;
  makeOwnChanges(root!, pass.movesNodes, () => {
    for (let index = 0; index < writes.targets.length; index++) writes.targets[index].commit(writes.data[index]);
  });
}
