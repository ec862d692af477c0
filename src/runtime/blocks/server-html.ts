// The HTML inside an island. Bundles for the browser get server-html.browser.ts instead: see scripts/build.mjs.
import type { HostNode } from '../dom/host.ts';
import { toHtml } from '../html/html.ts';
import { preloadImage } from '../react/preload-image.ts';

export const writeHtml: ((content: HostNode) => string) | undefined = (content) => toHtml(content, preloadImage);
