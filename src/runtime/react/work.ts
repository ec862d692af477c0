// One render of one island. Rendering only queues changes; React may throw the render away before they are applied.

import type { TemplateFunction } from '../contract.ts';
import type { Group } from '../dom/group.ts';
import type { TemplateNode } from '../dom/template-node.ts';

interface Committable {
  commit(data: never): void;
}

export interface Work {
  /** Each target followed by its data. */
  queue: unknown[];
  /** The commonest changes touch no DOM: a row's new props, and its new handlers. Each target is followed by them. */
  inputs: unknown[];
  values: unknown[];
  /** At most one for each element. */
  lastTasks: Map<Element, () => void>;
  /** Names of the handlers inside the island, for its root to listen to. */
  events: readonly string[];
  newElements: number;
  /** Renders rows even if their props are unchanged. */
  isForced: boolean;
  isStrict: boolean;
  /** Reached through here, so that a page with rows but no island loads none of the engine. */
  fill: typeof fillForEngine;
}

/** Set while the engine, not React, is the one calling components. */
export const rendering: { work?: Work } = { work: undefined };

/** For JSX that is too small for an island of its own, but may be a row in one. */
export function fillForEngine(render: TemplateFunction, values: readonly unknown[], key?: unknown): unknown {
  const { work } = rendering;
  return work ? work.fill(render, values, key) : render(values, key);
}

export function withWork<Result>(work: Work, render: () => Result): Result {
  const outer = rendering.work;
  rendering.work = work;
  try {
    return render();
  } finally {
    rendering.work = outer;
  }
}

const runner = { commit: (task: () => void): void => task() };

export function defer(work: Work, task: () => void): void {
  work.queue.push(runner, task);
}

export function listenTo(work: Work, name: string): void {
  if (!work.events.includes(name)) work.events = [...work.events, name];
}

export function applyWork(work: Work): void {
  const { queue, inputs, values } = work;
  work.queue = work.inputs = work.values = [];
  for (let index = 0; index < inputs.length; index += 2) (inputs[index] as Group).input = inputs[index + 1];
  for (let index = 0; index < values.length; index += 2)
    (values[index] as TemplateNode).values = values[index + 1] as [];
  for (let index = 0; index < queue.length; index += 2) (queue[index] as Committable).commit(queue[index + 1] as never);
  for (const task of work.lastTasks.values()) task();
  work.lastTasks.clear();
}

/** Abandons the render: the island goes to React. */
export function refuse(what: unknown): never {
  throw { refused: what };
}
