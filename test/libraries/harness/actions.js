// What a step of a scene can do, as the events that a browser would send.

const at = (element) => {
  const { left, top } = element.getBoundingClientRect();
  return {
    bubbles: true,
    cancelable: true,
    pointerId: 1,
    pointerType: 'mouse',
    isPrimary: true,
    clientX: left + 1,
    clientY: top + 1,
  };
};

/** Tells whether the event was left to its default action. */
function point(element, type, more) {
  const Kind = /^(pointer|click)/.test(type) ? PointerEvent : MouseEvent;
  return element.dispatchEvent(new Kind(type, { ...at(element), ...more }));
}

function hover(element) {
  for (const type of ['pointerover', 'mouseover', 'pointermove', 'mousemove']) point(element, type, { movementX: 1 });
  for (const type of ['pointerenter', 'mouseenter']) point(element, type, { bubbles: false });
}

function click(element) {
  const pressed = { buttons: 1, detail: 1, pressure: 0.5 };
  if (point(element, 'pointerdown', pressed) && point(element, 'mousedown', pressed)) element.focus();
  for (const type of ['pointerup', 'mouseup', 'click']) point(element, type, { detail: 1 });
}

// React ignores an input event whose value went through the element's own setter.
const setUnheard = (field, name, value) => Reflect.set(Object.getPrototypeOf(field), name, value, field);

/** Changes each field as a browser extension would. A render puts the controlled ones back. */
function scribble(parent) {
  for (const field of parent.querySelectorAll('input, select, textarea')) {
    if (/^(checkbox|radio)$/.test(field.type)) setUnheard(field, 'checked', !field.checked);
    else setUnheard(field, 'value', 'scribble');
  }
}

const onElement = {
  click,
  hover,
  focus: (element) => element.focus(),
  menu: (element) => point(element, 'contextmenu', { button: 2 }),
  reset: (form) => form.reset(),
  scroll: (element) => (element.scrollTop = 30),
  nudge: (element) => (element.style.marginLeft = `${element.offsetLeft + 40}px`),
  scribble,
  type(input) {
    input.focus();
    setUnheard(input, 'value', `${input.value}l`);
    input.dispatchEvent(new InputEvent('input', { bubbles: true }));
  },
};

function focusedIn({ activeElement }) {
  const inner = activeElement?.shadowRoot ?? activeElement?.contentDocument;
  return (inner && focusedIn(inner)) ?? activeElement;
}

function press(key) {
  for (const type of ['keydown', 'keyup']) {
    const options = { key, code: key, bubbles: true, cancelable: true, composed: true };
    focusedIn(document).dispatchEvent(new KeyboardEvent(type, options));
  }
}

/** A step is `press <key>`, or another action and a selector. */
function act(step) {
  const [, action, argument] = /(\w+) (.+)/.exec(step);
  if (action === 'press') return press(argument);
  const element = document.querySelector(argument);
  if (!element) throw new Error(`Nothing on the page for the step "${step}".`);
  onElement[action](element);
}

module.exports = { act };
