import type { Library } from './library.ts';

// DndContext is left out: it is in `memo`, which compares its children.
export const dndKit: readonly Library[] = [
  { modules: ['@dnd-kit/sortable'], versions: '7.0.2 - 10.0', passChildren: ['SortableContext'] },
];
