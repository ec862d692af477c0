/** React hears these too, but elements need not have a property for them. */
const WITHOUT_PROPERTY =
  'focusin focusout compositionstart compositionupdate compositionend touchstart touchmove touchend touchcancel';

/** All that may reach one of React's handlers. */
export function eventTypes(): string[] {
  const types = WITHOUT_PROPERTY.split(' ');
  // To listen for raw pointer updates would make the browser send them.
  for (const name in document.documentElement) if (/^on(?!pointerraw)/.test(name)) types.push(name.slice(2));
  return types;
}
