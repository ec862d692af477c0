// A ref comes too late to fill a new island: an earlier sibling's layout effect would see it empty, and under a hidden
// <Activity> no ref comes at all. So React is given a line of HTML with a custom element in it. The browser constructs
// that element as React creates the root, still detached, and it tells us which root that is.

type Listener = (root: Element) => void;

const waiting = new Map<string, Listener>();
let tagName = '';
let lastId = 0;

function defineProbe(): void {
  // Another copy of this package may be on the page.
  do tagName += tagName ? '-' : 'next-blocks-probe';
  while (customElements.get(tagName));
  customElements.define(
    tagName,
    class extends HTMLElement {
      constructor() {
        super();
        const root = this.parentElement?.parentElement?.parentElement;
        if (root) waiting.get(this.id)?.(root);
      }
    },
  );
}

export interface RootProbe {
  html: string;
  /** Call when the root is known, by this way or another. */
  cancel(): void;
}

/** In another document, such as an iframe's, the element is unknown and `onRoot` is never called. */
export function createRootProbe(onRoot: Listener): RootProbe {
  if (!tagName) defineProbe();
  const id = '' + ++lastId;
  waiting.set(id, onRoot);
  // The two wrappers lead the parser back to HTML from SVG and from MathML.
  return { html: `<foreignObject><mtext><${tagName} id=${id}>`, cancel: () => waiting.delete(id) };
}
