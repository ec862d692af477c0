// What the public API means, in plain React. Compiled samples are judged against this.
const { createElement, Fragment, memo, useInsertionEffect, useRef, useSyncExternalStore } = require('react');

const subscribe = () => () => {};

function ClientOnly({ placeholder, children }) {
  const isClient = useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
  return isClient ? children : placeholder;
}

const placeholderFor = (as) => createElement(as ?? 'template');

function block(Component, { ssr = true, fallback, as, shouldUpdate } = {}) {
  const Body = shouldUpdate ? memo(Component, (previous, next) => !shouldUpdate(previous, next)) : Component;
  if (ssr && !as) return Body;
  return (props) => {
    const content = as ? createElement(as, null, createElement(Body, props)) : createElement(Body, props);
    return ssr ? content : createElement(ClientOnly, { placeholder: fallback ?? placeholderFor(as) }, content);
  };
}

function Rows({ each, children, as, memo: skipsRows, svg: _svg, ...attributes }) {
  const committed = useRef([]);
  const entries = Array.from(each ?? [], (item, index) => {
    const previous = committed.current[index];
    if (skipsRows && previous && Object.is(previous.item, item)) return previous;
    const row = children(item, index);
    return { item, element: createElement(Fragment, { key: row?.key ?? index }, row) };
  });
  useInsertionEffect(() => void (committed.current = skipsRows ? entries : []));
  const rows = entries.map(({ element }) => element);
  return as ? createElement(as, attributes, rows) : rows;
}

function For({ ssr = true, ...props }) {
  const rows = createElement(Rows, props);
  return ssr ? rows : createElement(ClientOnly, { placeholder: placeholderFor(props.as) }, rows);
}

module.exports = { block, For, macro: (value) => value, renderReact: (render) => render() };
