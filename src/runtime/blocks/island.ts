import { Component, type ComponentType, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { stopWatching } from '../dom/outside-changes.ts';
import { type AnyElement, Fragment, isElement } from './reconcile/elements.ts';
import { fill } from './templates/fill.ts';
import { Filled } from './templates/filled.ts';
import { withChildren } from './templates/to-elements.ts';
import { mountedIslands } from './development/fast-refresh.ts';
import { type IslandRender, renderIsland } from './render-island.ts';
import { IslandRoot } from './island-root.ts';
import type { IslandDom } from './island-dom.ts';
import { StrictModeProbe } from './development/strict-mode.ts';
import { needsFibersBelow } from './ancestors.ts';
import { saveViewState } from './focus-and-scroll.ts';
import { createPass, rendering } from './reconcile/render-pass.ts';

interface IslandProps {
  content: Filled | AnyElement;
}

/** A class, so that a hook in the row function of a `<For>` throws instead of attaching itself to the island. */
class Island extends Component<IslandProps> {
  mismatch?: unknown;
  private islandDom?: IslandDom;
  private rendered?: IslandRender;
  private committedProps?: IslandProps;
  private restoreViewState?: () => void;
  private strictMode?: StrictModeProbe<IslandRender>;

  constructor(props: IslandProps) {
    super(props);
    if (process.env.NODE_ENV !== 'production') {
      this.strictMode = new StrictModeProbe(props);
      this.componentDidMount = () => void mountedIslands.add(this);
      this.componentWillUnmount = () => void mountedIslands.delete(this);
    }
  }

  override render(): ReactNode {
    const { props, mismatch, strictMode } = this;
    this.mismatch = undefined;
    if (mismatch) throw mismatch;
    // With the same props, the cause is a context that a `<For>` read, or Fast Refresh.
    const pass = createPass(fill, props === this.committedProps, !!strictMode?.isStrict);
    const renderOnce = (): IslandRender => renderIsland(pass, props.content, this.islandDom, needsFibersBelow(this));
    const rendered = (this.rendered = strictMode ? strictMode.once(props, renderOnce) : renderOnce());
    return rendered.islandDom ? jsx(IslandRoot, { content: props.content, rendered, owner: this }) : rendered.element;
  }

  override getSnapshotBeforeUpdate(): null {
    const { islandDom, rendered } = this;
    if (islandDom?.root && rendered!.islandDom === islandDom && !rendered!.byEngine) {
      stopWatching(islandDom.root);
      this.restoreViewState = saveViewState(islandDom.root);
    }
    return null;
  }

  // React wants this beside getSnapshotBeforeUpdate.
  override componentDidUpdate(): void {
    if (!this.rendered?.islandDom) this.islandDom = undefined;
  }

  commit({ islandDom, byEngine }: IslandRender): void {
    this.islandDom = islandDom;
    this.committedProps = this.props;
    if (byEngine) {
      islandDom!.commit(this, byEngine);
    } else if (!islandDom!.isHandedOver) {
      islandDom!.handOver();
      this.restoreViewState?.();
      this.restoreViewState = undefined;
    }
  }
}

// React decides what survives a change of branch by comparing types, so each type of root has an Island of its own.
const islandsByTag = new Map<unknown, ComponentType<IslandProps>>();
const MOST_TAGS = 300;
const islandsByWrapper = new WeakMap<object, ComponentType<IslandProps>>();

function islandFor(type: unknown): ComponentType<IslandProps> {
  const islands = typeof type === 'string' ? islandsByTag : islandsByWrapper;
  // Tags can come from data. Past any likely number of them, the rest share one type.
  if (islands === islandsByTag && islandsByTag.size >= MOST_TAGS && !islandsByTag.has(type)) return Island;
  let found = islands.get(type as object);
  if (!found) islands.set(type as object, (found = class BlockIsland extends Island {}));
  return found;
}

/** Makes an element the root of an island. Inside another island, it is simply more content. */
export function island(content: unknown, isWanted = true): ReactNode {
  if (rendering.pass || !isWanted) return content as ReactNode;
  if (!(content instanceof Filled || isElement(content))) return content as ReactNode;
  const type = content instanceof Filled ? content.template.shape.tag : content.type;
  return jsx(islandFor(type), { content }, content.key ?? undefined);
}

/** For a value that can take an island's place. React would keep the root's node for an element of the same type. */
export function standIn(value: unknown, type: unknown, isWanted = true): unknown {
  if (Array.isArray(value)) return value.map((item) => standIn(item, type, isWanted));
  if (!isElement(value)) return value;
  // React looks through a list or a fragment that is all of its parent's children.
  if (value.type === Fragment) return withChildren(value, standIn(value.props.children, type, isWanted));
  return value.type === type ? island(value, isWanted) : value;
}
