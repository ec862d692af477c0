// What bundles for the browser get in place of rows-html.ts: see scripts/build.mjs.
export const readInsideAsHtml = undefined;
