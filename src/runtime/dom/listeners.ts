// The engine adds no DOM listeners. It tags each element that has handlers with the node that knows them,
// so a new handler costs no DOM write, and whoever delivers events asks for the current one.

export interface HandlerOwner {
  handlerOf(element: Element, name: string): unknown;
}

export type TaggedElement = Element & { $$handlers?: HandlerOwner };

const noop = (): void => {};

/** As React does for `onClick`. Safari on phones only sends clicks from such elements, and keyboard tools look for them. */
export function markClickable(element: Node): void {
  (element as HTMLElement).onclick = noop;
}
