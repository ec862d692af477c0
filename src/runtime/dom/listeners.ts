// The engine adds no DOM listeners. It tags each element that has handlers with the node that knows them,
// so a new handler costs no DOM write, and whoever delivers events asks for the current one.

export interface HandlerOwner {
  handlerOf(element: Element, name: string): unknown;
}

export type TaggedElement = Element & { $$handlers?: HandlerOwner };
