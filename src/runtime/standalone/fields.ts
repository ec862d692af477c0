// The state of `<input>`, `<textarea>` and `<select>`, by react-dom's rules. A person changes it too, so each patch
// compares the props with the field itself.
import type { Props } from '../dom/shape.ts';
import { isEditUnheard } from './edits.ts';

export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export const isFieldTag = (tag: string): boolean => tag === 'input' || tag === 'textarea' || tag === 'select';

/** The props that `showField` writes, after all others: `max` and `multiple` decide which values a field can have. */
export const isFieldProp = (name: string, tag: string): boolean =>
  tag === 'input'
    ? /^(type|name|value|defaultValue|checked|defaultChecked|indeterminate)$/.test(name)
    : isFieldTag(tag) && /^(value|defaultValue)$/.test(name);

/** Writing the same again would move the caret, or close a list of suggestions. */
function write<Target, Name extends keyof Target>(target: Target, name: Name, value: Target[Name]): void {
  if (target[name] !== value) target[name] = value;
}

function writeAttribute(input: Element, name: string, value: unknown): void {
  if (value == null || typeof value === 'boolean') input.removeAttribute(name);
  else input.setAttribute(name, `${value}`);
}

/**
 * What the field is set to, or nullish if it is left to the person. The default counts for a new field, and for one that
 * has lost the prop: `value={user?.name}` must not go on showing the last user's.
 */
function stateOf(name: string, fallback: unknown, props: Props, previous: Props | undefined): unknown {
  if (props[name] != null) return props[name];
  return !previous ? fallback : previous[name] != null ? (fallback ?? '') : null;
}

function showInputValue(input: HTMLInputElement, props: Props, previous: Props | undefined): void {
  const state = stateOf('value', props.defaultValue, props, previous);
  // Someone on the way to 1.05 types 1.0, which must not become 1.
  const isSameNumber = props.type === 'number' && parseFloat(input.value) === state;
  if (state != null && !isSameNumber) write(input, 'value', `${state}`);
  // The attribute is what a form's reset goes back to.
  const initial = isSameNumber ? input.value : (props.value ?? props.defaultValue);
  if (initial != null && input.getAttribute('value') !== `${initial}`) input.defaultValue = `${initial}`;
  if (initial == null && (previous?.value ?? previous?.defaultValue) != null) input.removeAttribute('value');
}

function showInput(input: HTMLInputElement, props: Props, previous: Props | undefined): void {
  const { type, name, defaultChecked } = props;
  const changesGroup = name !== previous?.name || type !== previous?.type;
  // Half-way between two groups, a radio button could uncheck another.
  if (changesGroup && input.name) input.name = '';
  if (type !== previous?.type) writeAttribute(input, 'type', type);
  showInputValue(input, props, previous);
  const checked = stateOf('checked', defaultChecked, props, previous);
  if (!previous) input.defaultChecked = input.checked = !!checked;
  else if (checked != null) write(input, 'checked', !!checked);
  else if (defaultChecked != null) write(input, 'defaultChecked', !!defaultChecked);
  const indeterminate = stateOf('indeterminate', null, props, previous);
  if (indeterminate != null) write(input, 'indeterminate', !!indeterminate);
  if (changesGroup) writeAttribute(input, 'name', name);
}

function showTextArea(area: HTMLTextAreaElement, props: Props, previous: Props | undefined): void {
  const { value, defaultValue, children } = props;
  const state = stateOf('value', defaultValue ?? (children == null ? '' : area.defaultValue), props, previous);
  // Once it has been given a value, a new default no longer shows.
  if (previous ? state != null && area.value !== `${state}` : state !== '') area.value = `${state}`;
  if (children == null) write(area, 'defaultValue', `${value ?? defaultValue ?? ''}`);
}

function choose(select: HTMLSelectElement, value: unknown, isDefault: boolean): void {
  const options = [...select.options];
  const wanted = new Set((select.multiple ? [value].flat() : [value]).map(String));
  const matches = options.filter((option) => wanted.has(option.value));
  if (select.multiple) {
    for (const option of options) write(option, 'selected', wanted.has(option.value));
  } else {
    const chosen = matches[0] ?? options.find((option) => !option.disabled);
    if (chosen) chosen.selected = true;
  }
  if (isDefault) for (const option of select.multiple ? matches : matches.slice(0, 1)) option.defaultSelected = true;
}

function showSelect(select: HTMLSelectElement, props: Props, previous: Props | undefined): void {
  const { value, defaultValue, multiple } = props;
  const startsOver = previous && (previous.value != null || !multiple !== !previous.multiple);
  if (value != null) choose(select, value, false);
  else if (defaultValue != null && (!previous || startsOver)) choose(select, defaultValue, true);
  else if (startsOver) choose(select, [], false);
}

function show(field: Field, props: Props, previous: Props | undefined): void {
  held.delete(field);
  if (field.localName === 'input') showInput(field as HTMLInputElement, props, previous);
  else if (field.localName === 'select') showSelect(field as HTMLSelectElement, props, previous);
  else showTextArea(field as HTMLTextAreaElement, props, previous);
}

/** Fields that are put back only when the edit has been heard. */
const held = new Map<Field, Props>();

function showHeld(): void {
  for (const [field, props] of held) show(field, props, props);
}

function haveSameState(props: Props, previous: Props, tag: string): boolean {
  const names = Object.keys({ ...previous, ...props }).filter((name) => isFieldProp(name, tag));
  // As text, since a select's values come in a new array each time.
  return names.every((name) => String(props[name]) === String(previous[name]));
}

/** `previous` is undefined for a new field. */
export function showField(field: Field, props: Props, previous: Props | undefined): void {
  if (previous && isEditUnheard(field) && haveSameState(props, previous, field.localName)) {
    held.set(field, props);
    field.getRootNode().addEventListener('change', showHeld, { once: true });
  } else {
    show(field, props, previous);
  }
}
