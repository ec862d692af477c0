// A hand-over rebuilds the island's nodes. Focus and scroll are carried to the nodes that take their place.

interface Level {
  element: Element;
  /** The element and its siblings of the same tag, as they stood. */
  peers: Element[];
}

function peersIn(parent: Element, { localName }: Element): Element[] {
  return [...parent.children].filter((child) => child.localName === localName);
}

function pathTo(element: Element, root: Element): Level[] {
  const parent = element.parentElement!;
  return element === root ? [] : [...pathTo(parent, root), { element, peers: peersIn(parent, element) }];
}

const withoutContent = (element: Element): string => element.outerHTML.split('>')[0];

/** The same update may add or move siblings, so an id, equal content or equal attributes count for more than position. */
const LIKENESSES = [({ id }: Element) => id || NaN, ({ outerHTML }: Element) => outerHTML, withoutContent, () => 0];

function findTwin(parent: Element | undefined, { element, peers }: Level): Element | undefined {
  const candidates = parent ? peersIn(parent, element) : [];
  for (const describe of LIKENESSES) {
    const looksAlike = (other: Element): boolean => describe(other) === describe(element);
    const twin = candidates.filter(looksAlike)[peers.filter(looksAlike).indexOf(element)];
    if (twin) return twin;
  }
}

/** Returns the function that restores them. */
export function saveViewState(root: Element): () => void {
  const { activeElement } = root.getRootNode() as Document;
  const saved = [root, ...root.querySelectorAll('*')]
    .filter((element) => element === activeElement || element.scrollTop || element.scrollLeft)
    .map((element) => ({
      path: pathTo(element, root),
      hasFocus: element === activeElement,
      scroll: { scrollTop: element.scrollTop, scrollLeft: element.scrollLeft },
    }));
  return () => {
    for (const { path, hasFocus, scroll } of saved) {
      const twin = path.reduce<Element | undefined>(findTwin, root) as HTMLElement | undefined;
      if (twin && hasFocus) twin.focus({ preventScroll: true });
      if (twin) Object.assign(twin, scroll);
    }
  };
}
