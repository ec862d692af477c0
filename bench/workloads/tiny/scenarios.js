import { mountAndUpdate } from '../items.js';

export const tiny = mountAndUpdate(({ count }) => `<li><b>${count}</b></li>`);
