import { Component, type ComponentType, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Needs } from '../contract.ts';
import { areMet } from './callee.ts';
import { isElement } from './elements.ts';
import { fill } from './fill.ts';
import { Filled } from './filled.ts';
import { mountedIslands } from './hot.ts';
import { type Plan, planIsland } from './plan.ts';
import { IslandRoot } from './root.ts';
import type { Scene } from './scene.ts';
import { StrictModeProbe } from './strict-mode.ts';
import { saveViewState } from './view-state.ts';
import { applyWork, rendering } from './work.ts';

interface IslandProps {
  content: unknown;
}

/**
 * A class on purpose. A row that hides a hook behind an innocent name throws when it is called from a class's render,
 * and the island is handed over. Called from a function component, the hook would silently attach to the island.
 */
class Island extends Component<IslandProps> {
  mismatch?: unknown;
  private scene?: Scene;
  private plan?: Plan;
  private committedProps?: IslandProps;
  private restoreViewState?: () => void;
  private strictMode?: StrictModeProbe<Plan>;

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
    // With the same props, the cause is a context that a row read, or Fast Refresh.
    const work = {
      queue: [],
      inputs: [],
      values: [],
      lastTasks: new Map(),
      events: [],
      newElements: 0,
      fill,
      isForced: props === this.committedProps,
      isStrict: !!strictMode?.isStrict,
    };
    const makePlan = (): Plan => planIsland(work, props.content, this.scene);
    const plan = (this.plan = strictMode ? strictMode.once(props, makePlan) : makePlan());
    return plan.scene ? jsx(IslandRoot, { plan, owner: this }) : plan.element;
  }

  override getSnapshotBeforeUpdate(): null {
    const { scene, plan } = this;
    if (scene?.root && plan!.scene === scene && !plan!.work) this.restoreViewState = saveViewState(scene.root);
    return null;
  }

  // React wants this beside getSnapshotBeforeUpdate.
  override componentDidUpdate(): void {
    if (!this.plan!.scene) this.scene = undefined;
  }

  commit({ scene, work, content }: Plan): void {
    this.scene = scene;
    this.committedProps = this.props;
    if (work) {
      scene!.content = content;
      scene!.events = work.events;
      applyWork(work);
    } else if (!scene!.isHandedOver) {
      scene!.handOver();
      this.restoreViewState?.();
      this.restoreViewState = undefined;
    }
  }
}

// React decides what survives a change of branch by comparing types, so each type of root has an Island of its own.
const islandsByTag = new Map<unknown, ComponentType<IslandProps>>();
const islandsByWrapper = new WeakMap<object, ComponentType<IslandProps>>();

function islandFor(type: unknown): ComponentType<IslandProps> {
  const islands = typeof type === 'string' ? islandsByTag : islandsByWrapper;
  let found = islands.get(type as object);
  if (!found) islands.set(type as object, (found = class BlockIsland extends Island {}));
  return found;
}

/** Makes an element the root of an island. Inside another island, it is simply more content. */
export function island(content: unknown, needs?: Needs | boolean): ReactNode {
  if (rendering.work || !areMet(needs)) return content as ReactNode;
  if (!(content instanceof Filled || isElement(content))) return content as ReactNode;
  const type = content instanceof Filled ? content.template.shape.tag : content.type;
  return jsx(islandFor(type), { content }, content.key ?? undefined);
}

/** For a value that can take an island's place. React would keep the root's node for an element of the same type. */
export function standIn(value: unknown, type: unknown, needs?: Needs | boolean): unknown {
  return isElement(value) && value.type === type ? island(value, needs) : value;
}
