// Helpers for compiled code. Not public: they change with the compiler.
export * from './index.ts';
export { compiledBlock } from './react/block.ts';
export { useIslandBudget } from './react/budget.ts';
export { fill } from './react/fill.ts';
export { hotModule } from './react/hot.ts';
export { island, standIn } from './react/island.ts';
export { mark } from './react/markers.ts';
export { values } from './react/values.ts';
export { fillForEngine } from './react/work.ts';
