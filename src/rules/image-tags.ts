/** React hears their `load` and `error` events, which do not bubble. */
export const isImageTag = (tag: string): boolean => tag === 'img' || tag === 'image' || tag === 'source';
