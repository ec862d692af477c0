// A hand-over rebuilds the island's nodes. Focus, scroll and a press are carried to the nodes that take their place.
import { carryPress, findPressed } from './carried-press.ts';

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

/** Asking an element for its position is slow. In a larger island, only those that were heard to scroll are asked. */
const MOST_ELEMENTS_TO_ASK = 500;
let scrolled: Element[] = [];

function noteScroll({ target }: Event): void {
  scrolled = [...scrolled.filter((element) => element !== target && element.isConnected), target as Element];
}

export function listenForScrolling(root: Element): void {
  root.addEventListener('scroll', noteScroll, true);
}

/** Returns the function that restores them. */
export function saveViewState(root: Element): () => void {
  const { activeElement } = root.getRootNode() as Document;
  const pressed = findPressed(root);
  const all = root.querySelectorAll('*');
  const candidates = all.length > MOST_ELEMENTS_TO_ASK ? new Set([activeElement, pressed, ...scrolled]) : all;
  const saved = [root, ...candidates]
    .filter((element): element is Element => root.contains(element ?? null))
    .filter((element) => element === activeElement || element === pressed || element.scrollTop || element.scrollLeft)
    .map((element) => ({
      path: pathTo(element, root),
      hasFocus: element === activeElement,
      isPressed: element === pressed,
      scroll: { scrollTop: element.scrollTop, scrollLeft: element.scrollLeft },
    }));
  return () => {
    for (const { path, hasFocus, isPressed, scroll } of saved) {
      const twin = path.reduce<Element | undefined>(findTwin, root) as HTMLElement | undefined;
      if (twin && hasFocus) twin.focus({ preventScroll: true });
      if (twin && isPressed) carryPress(twin);
      if (twin) Object.assign(twin, scroll);
    }
  };
}
