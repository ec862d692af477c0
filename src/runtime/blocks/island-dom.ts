// The inside of one island root, for as long as React keeps that root.
import type { RefCallback } from 'react';
import { adoptInside } from '../dom/adopt.ts';
import type { HostNode } from '../dom/host.ts';
import { markClickable } from '../dom/listeners.ts';
import type { Props } from '../dom/shape.ts';
import { checkHydratedAttributes } from './development/attribute-mismatch.ts';
import { listenForScrolling } from './focus-and-scroll.ts';
import { reportMismatch, type Thrower } from './hydration-mismatch.ts';
import { listenToImages, reloadImages } from './image-events.ts';
import { islandRoots } from './inner-targets.ts';
import { watchIsland } from './moved-elements.ts';
import { commitPass } from './reconcile/commit-pass.ts';
import type { RenderPass } from './reconcile/render-pass.ts';
import { probeFor } from './root-probe.ts';
import { writeHtml } from './server-html.ts';

/** A render that the engine has taken on. */
export interface EngineRender {
  pass: RenderPass;
  content: HostNode;
  rootProps: Props;
  hasOwnClick: boolean;
}

/** What is only needed until the root's ref is first called. */
interface Arrival {
  owner: Thrower;
  rootProps: Props;
}

export class IslandDom {
  tag: string;
  key: string | null;
  /** The root as the engine sees it: without props, which are React's. */
  content?: HostNode;
  events: readonly string[] = [];
  hasImages = false;
  root?: Element;
  /** True on the server and while hydrating, which only React can tell. */
  isServerRendered = false;
  isHandedOver = false;
  /** Flips in each commit that writes to the inside. */
  changeFlag = false;
  /** The root's `dangerouslySetInnerHTML`. It never changes, so React keeps out. */
  innerHtml: { readonly __html: unknown };
  private arrival?: Arrival;
  private isAttached = false;
  private onClick: unknown;
  private hasHadOwnClick = false;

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

  /** React keeps the ref of the last event's target even after unmounting it, so this holds nothing but the island. */
  refFor(ownRef: unknown): RefCallback<Element> {
    return (root) => {
      if (root && this.arrival) this.attach(root, this.arrival);
      if (typeof ownRef === 'function') return ownRef(root);
      if (ownRef) (ownRef as { current: unknown }).current = root;
    };
  }

  /** React has just written the root's props. */
  commit(owner: Thrower, { pass, content, rootProps, hasOwnClick }: EngineRender): void {
    // React marks the root as clickable whenever its handler changes, even if that only stands for those inside.
    const isMarkedAnew = rootProps.onClick !== this.onClick;
    this.onClick = rootProps.onClick;
    this.hasHadOwnClick ||= hasOwnClick;
    this.changeFlag = !!rootProps.suppressContentEditableWarning;
    this.content = content;
    this.events = pass.events;
    this.hasImages = pass.hasImages;
    if (!this.isAttached) this.arrival = { owner, rootProps };
    if (isMarkedAnew) this.correctMark();
    commitPass(pass, this.root);
  }

  handOver(): void {
    this.isHandedOver = true;
    this.release();
  }

  release(): void {
    islandRoots.delete(this.root!);
    this.root = this.content = this.arrival = undefined;
  }

  /** Gives the island its root, unless the probe has. */
  private attach(root: Element, { owner, rootProps }: Arrival): void {
    this.arrival = undefined;
    this.isAttached = true;
    if (this.root) return this.hasImages ? reloadImages(root) : undefined;
    try {
      if (this.isServerRendered) {
        adoptInside(this.content!, root);
        this.takeRoot(root);
      }
    } catch (mismatch) {
      reportMismatch(owner, mismatch);
    }
    if (!this.root) this.mount(root);
    else if (process.env.NODE_ENV !== 'production') checkHydratedAttributes(root, rootProps, this.content!);
    this.correctMark();
  }

  private correctMark(): void {
    const root = this.root as HTMLElement | undefined;
    if (root && this.onClick && !this.hasHadOwnClick) root.onclick = null;
    // React 18 does not mark it again when one handler takes another's place.
    else if (root && this.onClick && !root.onclick) markClickable(root);
  }

  private takeRoot(root: Element): void {
    this.root = root;
    islandRoots.add(root);
    watchIsland(root);
    listenForScrolling(root);
    listenToImages(root);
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
