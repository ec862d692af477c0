// Apart from columns.ts, which a bundler can then inline into `unpack`, its only user in the browser.

/** Whether React shows a primitive as text. */
export const isShown = (value: unknown): boolean => value != null && value !== '' && typeof value !== 'boolean';
