// Helpers for compiled code. Not public: they change with the compiler.
export * from './index.ts';
export { compiledBlock } from './api/block.ts';
export { markRef } from './blocks/ancestors.ts';
export { withInnerTargets } from './blocks/inner-targets.ts';
export { fill } from './blocks/templates/fill.ts';
export { hotModule } from './blocks/development/fast-refresh.ts';
export { island, standIn } from './blocks/island.ts';
export { declarePure, withNote } from './blocks/notes.ts';
export { byHand, handedOut, rendered } from './react/callers.ts';
export { declareTypes } from './sharing/known-types.ts';
export { remembered } from './sharing/remembered.ts';
export { shared, useShared } from './sharing/shared.ts';
export { twinOf, withTwin } from './sharing/twins.ts';
export { whileShown } from './sharing/unless-shown.ts';
export { isSame, readValues, values } from './blocks/templates/values.ts';
export { mapRows } from './blocks/reconcile/mapped-rows.ts';
export { fillForEngine } from './blocks/reconcile/render-pass.ts';
