// Helpers for compiled code. Not public: they change with the compiler.
export * from './index.ts';
export { compiledBlock } from './api/block.ts';
export { useIslandBudget } from './islands/mount-budget.ts';
export { fill } from './islands/templates/fill.ts';
export { hotModule } from './islands/development/fast-refresh.ts';
export { island, standIn } from './islands/island.ts';
export { withNote } from './api/markers.ts';
export { componentsIn, declareTypes } from './share/known-types.ts';
export { outlined } from './share/outlined.ts';
export { setApart } from './share/set-apart.ts';
export { shared, useShared } from './share/shared.ts';
export { unlessChanged } from './share/unless-changed.ts';
export { unlessShown } from './share/unless-shown.ts';
export { values } from './islands/templates/values.ts';
export { fillForEngine } from './islands/reconcile/render-pass.ts';
