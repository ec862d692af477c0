// The inside of one island root, for as long as React keeps that root.
// A default import, because bundlers refuse a named one that React 18 lacks.
import ReactDOM from 'react-dom';
import { adoptInside } from '../dom/adopt.ts';
import type { HostNode } from '../dom/host.ts';
import type { Props } from '../dom/shape.ts';
import { toHtml } from '../html/html.ts';
import { type RootProbe, createRootProbe } from './root-probe.ts';
import { isReact18 } from './reconcile/elements.ts';

/** React 19's server renderer does this for each image that loads at once. */
function preloadImage(props: Props): void {
  const { src, srcSet, sizes, loading, fetchPriority, crossOrigin, integrity, type, referrerPolicy } = props;
  const urls = [src, srcSet].filter((url) => url != null && url !== '');
  const arePlain = urls.every((url) => typeof url === 'string' && !/^data:/i.test(url));
  if (isReact18 || loading === 'lazy' || fetchPriority === 'low' || !urls.length || !arePlain) return;
  const options = {
    imageSrcSet: srcSet,
    imageSizes: sizes,
    fetchPriority,
    crossOrigin,
    integrity,
    type,
    referrerPolicy,
  };
  ReactDOM.preload(urls[0] as string, { as: 'image', ...(options as object) });
}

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
  /**
   * The root's `dangerouslySetInnerHTML`. It never changes, so React keeps out, and it is lazy,
   * so hydration, which never reads it, builds no HTML.
   */
  innerHtml = { __html: { toString: (): string => this.html() } };
  private probe?: RootProbe;

  constructor(tag: string, key: string | null) {
    this.tag = tag;
    this.key = key;
  }

  /** Gives the scene its root, unless the probe has. Returns the error, if hydration found other content. */
  attach(root: Element): unknown {
    if (this.root || this.isHandedOver) return undefined;
    let mismatch: unknown;
    try {
      if (this.isServerRendered) {
        adoptInside(this.content!, root);
        this.root = root;
        return undefined;
      }
    } catch (error) {
      mismatch = error;
    }
    this.mount(root);
    return mismatch;
  }

  handOver(): void {
    this.isHandedOver = true;
    this.root = undefined;
    this.content = undefined;
  }

  private mount(root: Element): void {
    this.probe?.cancel();
    this.probe = undefined;
    root.textContent = '';
    this.content!.mountInside(root);
    this.root = root;
  }

  private html(): string {
    if (this.isServerRendered) return toHtml(this.content!, preloadImage);
    if (this.root || typeof customElements === 'undefined') return '';
    this.probe ??= createRootProbe((root) => {
      try {
        this.mount(root);
      } catch {
        // Nothing can catch an error here. `attach` meets it again, where an error boundary can.
      }
    });
    return this.probe.html;
  }
}
