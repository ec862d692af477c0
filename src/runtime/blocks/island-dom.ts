// The inside of one island root, for as long as React keeps that root.
import { adoptInside } from '../dom/adopt.ts';
import type { HostNode } from '../dom/host.ts';
import type { Props } from '../dom/shape.ts';
import { checkHydratedAttributes } from './development/attribute-mismatch.ts';
import { listenForScrolling } from './focus-and-scroll.ts';
import { watchIsland } from './moved-elements.ts';
import { probeFor } from './root-probe.ts';
import { writeHtml } from './server-html.ts';

export class IslandDom {
  tag: string;
  key: string | null;
  /** The root as the engine sees it: without props, which are React's. */
  content?: HostNode;
  events: readonly string[] = [];
  root?: Element;
  /** True on the server and while hydrating, which only React can tell. */
  isServerRendered = false;
  isHandedOver = false;
  /** The root's `dangerouslySetInnerHTML`. It never changes, so React keeps out. */
  innerHtml: { readonly __html: unknown };

  constructor(tag: string, key: string | null) {
    const html = (): unknown => this.html();
    this.tag = tag;
    this.key = key;
    this.innerHtml = {
      get __html() {
        return html();
      },
    };
  }

  /** Gives the island its root, unless the probe has. Returns the error, if hydration found other content. */
  attach(root: Element, rootProps: Props): unknown {
    if (this.root || this.isHandedOver) return undefined;
    let mismatch: unknown;
    try {
      if (this.isServerRendered) {
        adoptInside(this.content!, root);
        this.takeRoot(root);
      }
    } catch (error) {
      mismatch = error;
    }
    if (!this.root) this.mount(root);
    else if (process.env.NODE_ENV !== 'production') checkHydratedAttributes(root, rootProps, this.content!);
    return mismatch;
  }

  handOver(): void {
    this.isHandedOver = true;
    this.root = undefined;
    this.content = undefined;
  }

  private takeRoot(root: Element): void {
    this.root = root;
    watchIsland(root);
    listenForScrolling(root);
  }

  private mount(root: Element): void {
    root.textContent = '';
    this.content!.mountInside(root);
    this.takeRoot(root);
  }

  private html(): unknown {
    // Lazy, so that hydration, which never reads it, builds no HTML.
    if (writeHtml && this.isServerRendered) return { toString: () => writeHtml!(this.content!) };
    if (this.root || this.isServerRendered || this.isHandedOver) return probeFor(undefined);
    return probeFor((root) => {
      try {
        this.mount(root);
      } catch {
        // Nothing can catch an error here. `attach` meets it again, where an error boundary can.
      }
    });
  }
}
