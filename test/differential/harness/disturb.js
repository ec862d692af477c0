// What other code does to a page. Each takes the app's container, and two numbers that choose nodes.

const pick = (items, position) => items[position % items.length];
const elementsIn = (container) => [...container.firstChild.querySelectorAll('*')];

function textsIn(container) {
  const parents = [container.firstChild, ...elementsIn(container)];
  return parents.flatMap(({ childNodes }) => [...childNodes].filter(({ nodeType }) => nodeType === Node.TEXT_NODE));
}

const foreign = (tag, textContent = '') => Object.assign(document.createElement(tag), { textContent });

const DISTURBANCES = {
  drag(container, which, where) {
    const element = pick(elementsIn(container), which);
    element?.parentNode.insertBefore(element, pick([...element.parentNode.childNodes, null], where));
  },
  add(container, which, where) {
    const parent = pick(elementsIn(container), which);
    parent?.insertBefore(foreign('ins'), pick([...parent.childNodes, null], where));
  },
  remove: (container, which) => pick(elementsIn(container), which)?.remove(),
  /** As a popup library does. */
  lift: (container, which) => container.firstChild.append(pick(elementsIn(container), which) ?? ''),
  wrap(container, which) {
    const element = pick(elementsIn(container), which);
    const wrapper = foreign('ins');
    element?.replaceWith(wrapper);
    wrapper.append(element ?? '');
  },
  translate(container, which) {
    const text = pick(textsIn(container), which);
    text?.replaceWith(foreign('font', text.data.toUpperCase()));
  },
  highlight(container, which, where) {
    const text = pick(textsIn(container), which);
    const hit = text?.splitText(where % (text.length + 1));
    const mark = foreign('mark');
    hit?.replaceWith(mark);
    mark.append(hit ?? '');
  },
  normalize: (container) => container.normalize(),
};

module.exports = { DISTURBANCES };
