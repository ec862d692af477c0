import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

export const adapt = (App) => ({ render: (props) => renderToString(createElement(App, props)) });
