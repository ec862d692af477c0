import type { Library } from './library.ts';

export const dndKit: readonly Library[] = [
  { modules: ['@dnd-kit/core'], versions: '>=6.0.0 <7', passChildren: ['DndContext'] },
  { modules: ['@dnd-kit/sortable'], versions: '>=7.0.0 <11', passChildren: ['SortableContext'] },
];
