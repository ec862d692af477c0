import { DndContext, KeyboardSensor, useSensor, useSensors } from '@dnd-kit/core';
import { arrayMove, SortableContext, sortableKeyboardCoordinates, useSortable } from '@dnd-kit/sortable';
import { Star } from 'lucide-react';
import { useState } from 'react';

function Row({ id, text }) {
  const { attributes, listeners, setNodeRef, transform } = useSortable({ id, transition: null });
  return (
    <li id={id} ref={setNodeRef} data-shift={transform?.y} {...attributes} {...listeners}>
      <Star /> {text}
    </li>
  );
}

function List({ ids, text }) {
  return (
    <SortableContext items={ids}>
      <Star />
      <ul>
        {ids.map((id) => (
          <Row key={id} id={id} text={text} />
        ))}
      </ul>
    </SortableContext>
  );
}

export function Sorting({ log, text }) {
  const [ids, setIds] = useState(['a', 'b', 'c']);
  const sensors = useSensors(useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }));
  function drop({ active, over }) {
    log(over.id);
    setIds(arrayMove(ids, ids.indexOf(active.id), ids.indexOf(over.id)));
  }
  return (
    <DndContext sensors={sensors} onDragEnd={drop}>
      <List ids={ids} text={text} />
    </DndContext>
  );
}
Sorting.steps = ['focus #a', 'press Enter', 'press ArrowDown', 'press Enter'];
