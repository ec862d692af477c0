import * as runtime from 'react/jsx-runtime';

const withCss =
  (create) =>
  (type, { css, ...props }, key) =>
    create(type, { ...props, className: `css-${css ?? 'none'}` }, key);

export const jsx = withCss(runtime.jsx);
export const jsxs = withCss(runtime.jsxs);
export const { Fragment } = runtime;
