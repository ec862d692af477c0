import { createComponent, renderToString } from 'solid-js/web';

export const adapt = (App) => ({ render: (props) => renderToString(() => createComponent(App, props)) });
