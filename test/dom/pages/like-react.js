// Shows the same trees with React, with JSX outside a block, and with blocks. A tree is `[tag, props, ...children]`.
import { block, createElement, mount, patch, remove } from 'next-blocks/dom';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

customElements.define(
  'x-stars',
  class extends HTMLElement {
    value = null;
  },
);

const build = (create, tree) =>
  Array.isArray(tree) ? create(tree[0], tree[1], ...tree.slice(2).map((child) => build(create, child))) : tree;

function withReact(container) {
  const root = createRoot(container);
  return (tree) => flushSync(() => root.render(build(React.createElement, tree)));
}

const withEngine = (create) => (container) => {
  let shown;
  return (tree) => {
    if (!tree) return remove(shown);
    const next = build(create, tree);
    if (shown) patch(shown, next);
    else mount((shown = next), container);
  };
};

/** One block for each tag, with every prop that the trees give that tag. */
function blocksFor(trees) {
  const names = {};
  for (const tree of trees) build((tag, props) => (names[tag] = { ...names[tag], ...props }), tree);
  const blocks = {};
  return (tag, props, ...children) => {
    const fill = (given) =>
      Object.fromEntries([...Object.keys(names[tag]), 'children'].map((name) => [name, given[name]]));
    blocks[tag] ??= block((given) => createElement(tag, fill(given)));
    return blocks[tag]({
      ...props,
      children: children.some((child) => typeof child === 'object') ? children : children[0],
    });
  };
}

/** Refs by name: `object`, `plain` and `cleans`, each with any suffix. */
function refsThatLog(log) {
  const refs = {};
  const note = (name) => (element) =>
    void log.push(`${name} ${element && [element.localName, element.isConnected, document.activeElement.localName]}`);
  const create = (name) => {
    if (name.startsWith('object')) return Object.defineProperty({}, 'current', { set: note(name) });
    return name.startsWith('plain')
      ? note(name)
      : (element) => (note(name)(element), () => note(`${name} off`)(element));
  };
  return (tag, props, ...children) => [
    tag,
    props?.ref ? { ...props, ref: (refs[props.ref] ??= create(props.ref)) } : props,
    ...children,
  ];
}

/** What a person can do to a field between two patches. */
function edit(field) {
  if (field.options) for (const option of field.options) option.selected = option.index === 2;
  else if (/checkbox|radio/.test(field.type)) field.checked = !field.checked;
  else field.value = '7';
}

function describe(node) {
  if (node.nodeType === 3) return node.data;
  const attributes = [...node.attributes].map(({ name, value }) => ` ${name}="${value}"`).sort();
  const state = [node.value, node.checked, node.selected, node.multiple, node.muted, node === document.activeElement];
  return `<${node.localName}${attributes.join('')} ${state}>${[...node.childNodes].map(describe).join('')}</>`;
}

function play(start, steps) {
  const container = document.body.appendChild(document.createElement('form'));
  const show = start(container);
  const log = [];
  const addRefs = refsThatLog(log);
  const numbers = new Map();
  const numberOf = (element) => numbers.get(element) ?? numbers.set(element, numbers.size).get(element);
  for (const step of steps) {
    if (step === 'edit') container.querySelectorAll('input,textarea,select').forEach(edit);
    else if (step === 'reset') container.reset();
    else show(build(addRefs, step));
    log.push(describe(container), `elements ${[...container.querySelectorAll('*')].map(numberOf)}`);
  }
  show(null);
  container.remove();
  return log;
}

export const playAll = (steps) => ({
  react: play(withReact, steps),
  jsx: play(withEngine(createElement), steps),
  blocks: play(withEngine(blocksFor(steps.filter(Array.isArray))), steps),
});
