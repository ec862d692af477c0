// One render of one island. Rendering only queues changes; React may throw the render away before they are applied.

import type { TemplateFunction } from '../../../rules/contract.ts';
import type { Group } from '../../dom/group.ts';
import type { Change } from '../../dom/rearrange.ts';
import type { TemplateNode } from '../../dom/template-node.ts';

/** Targets and what each is to get, side by side: an object for each pair would be one more for each row. */
export interface Queue<Target, Data> {
  targets: Target[];
  data: Data[];
}

export interface Committable<Data> {
  commit(data: Data): void;
}

export interface RenderPass {
  /** Changes to the DOM, in order. Add to it with `commitLater`. */
  writes: Queue<Committable<unknown>, unknown>;
  /** The commonest changes touch no DOM: a row's new props, what it has read of them, and its new handlers. */
  inputs: Queue<Group, unknown>;
  reads: Queue<Group, Group['reads']>;
  values: Queue<TemplateNode, readonly unknown[]>;
  /** Changes to lists, until the element that holds them has been rendered and queues them together. */
  changes: Change[];
  /** Names of the handlers inside the island, for its root to listen to. */
  events: readonly string[];
  movesNodes: boolean;
  hasImages: boolean;
  beforeHandOver: (() => void)[];
  /** Renders rows even if their props are unchanged. */
  isForced: boolean;
  isStrict: boolean;
  /** Reached through here, so that a page with rows but no island loads none of the engine. */
  fill: typeof fillForEngine;
}

/** Set while the engine, not React, is the one calling components. */
export const rendering: { pass?: RenderPass } = { pass: undefined };

/** For JSX that is too small for an island of its own, but may be a row in one. */
export function fillForEngine(render: TemplateFunction, values: readonly unknown[], key?: unknown): unknown {
  const { pass } = rendering;
  return pass ? pass.fill(render, values, key) : render(values, key);
}

export function withPass<Result>(pass: RenderPass, render: () => Result): Result {
  const outer = rendering.pass;
  rendering.pass = pass;
  try {
    return render();
  } finally {
    rendering.pass = outer;
  }
}

export const emptyQueue = <Target, Data>(): Queue<Target, Data> => ({ targets: [], data: [] });

export function createPass(fill: RenderPass['fill'], isForced: boolean, isStrict: boolean): RenderPass {
  return {
    writes: emptyQueue(),
    inputs: emptyQueue(),
    reads: emptyQueue(),
    values: emptyQueue(),
    changes: [],
    events: [],
    movesNodes: false,
    hasImages: false,
    beforeHandOver: [],
    isForced,
    isStrict,
    fill,
  };
}

export function enqueue<Target, Data>(queue: Queue<Target, Data>, target: Target, data: Data): void {
  queue.targets.push(target);
  queue.data.push(data);
}

export function commitLater<Data>(pass: RenderPass, target: Committable<Data>, data: Data): void {
  enqueue(pass.writes, target, data);
}

const runner: Committable<() => void> = { commit: (task) => task() };

export function defer(pass: RenderPass, task: () => void): void {
  commitLater(pass, runner, task);
}

export function listenTo(pass: RenderPass, name: string): void {
  if (!pass.events.includes(name)) pass.events = [...pass.events, name];
}

/** Abandons the render: the island goes to React. */
export function refuse(what: unknown): never {
  throw { refused: what };
}
