// A ref comes too late to fill a new island: an earlier sibling's layout effect would see it empty, and under a hidden
// <Activity> no ref comes at all. So React is given a line of HTML with a custom element in it. The browser constructs
// that element as React creates the root, still detached, and it tells us which root that is.

type Listener = (root: Element) => void;

interface TrustedTypes {
  defaultPolicy: unknown;
  createPolicy(name: string, rules: { createHTML(): string }): { createHTML(input: string): unknown };
}

let listener: Listener | undefined;
/** A string or a TrustedHTML, or null on a page that would refuse both. */
let probeHtml: unknown;

function defineProbe(): string {
  let tag = 'next-blocks-probe';
  // Another copy of this package may be on the page.
  while (customElements.get(tag)) tag += '-';
  customElements.define(
    tag,
    class extends HTMLElement {
      constructor() {
        super();
        const root = this.parentElement?.parentElement?.parentElement;
        const onRoot = listener;
        listener = undefined;
        if (root) onRoot?.(root);
      }
    },
  );
  // The two wrappers lead the parser back to HTML from SVG and from MathML.
  return `<foreignObject><mtext><${tag}>`;
}

/** The policy can make this one text and no other. */
function trust(html: string): unknown {
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  try {
    return trustedTypes?.createPolicy('next-blocks', { createHTML: () => html }).createHTML('') ?? html;
  } catch {
    return trustedTypes!.defaultPolicy && html;
  }
}

/** False if the page's Content Security Policy lists the Trusted Types policies that it allows, and ours is not one. */
export function canProbe(): boolean {
  if (probeHtml === undefined) probeHtml = typeof customElements === 'undefined' ? '' : trust(defineProbe());
  return probeHtml !== null;
}

/**
 * React writes the HTML right after it has read it, so the last to ask gets the root.
 */
export function probeFor(onRoot: Listener | undefined): unknown {
  listener = onRoot;
  return probeHtml;
}
