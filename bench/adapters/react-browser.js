import { createElement } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';

export function adapt(App) {
  const handle = (root) => ({
    update: (props) => root.render(createElement(App, props)),
    unmount: () => root.unmount(),
  });
  return {
    mount(container, props) {
      const view = handle(createRoot(container));
      view.update(props);
      return view;
    },
    hydrate: (container, props) => handle(hydrateRoot(container, createElement(App, props))),
  };
}
