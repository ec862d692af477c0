import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export function render(Component, props, options) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container, options);
  const update = (next) => flushSync(() => root.render(createElement(Component, next)));
  update(props);
  return { container, update, unmount: () => root.unmount() };
}
