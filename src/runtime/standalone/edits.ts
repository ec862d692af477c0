// One click on a checkbox is three events: `click`, `input` and `change`. If a patch in the first put the box back, the
// handler of the last would never hear of the edit.

let lastEdit: WeakRef<Event> | undefined;

const fieldOf = (event: Event): HTMLInputElement => event.composedPath()[0] as HTMLInputElement;
const isChoice = ({ type }: { type: string }): boolean => /^(checkbox|radio|select-)/.test(type);

export const EDIT_TYPES = ['click', 'input'];

export function noteEdit(event: Event | undefined): void {
  if (!event?.eventPhase || !EDIT_TYPES.includes(event.type)) return;
  if (event.type === 'input' || isChoice(fieldOf(event))) lastEdit = new WeakRef(event);
}

/** Whether a person has just changed `field`, and its own handler is still to come. */
export function isEditUnheard(field: { type: string }): boolean {
  // A listener above the tree hears an event before the engine does.
  noteEdit(window.event);
  const event = lastEdit?.deref();
  if (!event?.eventPhase) return false;
  const edited = fieldOf(event);
  // Picking a radio button changes the others.
  if (edited !== field) return edited.type === 'radio' && field.type === 'radio';
  return isChoice(field) || event.eventPhase === event.CAPTURING_PHASE;
}
