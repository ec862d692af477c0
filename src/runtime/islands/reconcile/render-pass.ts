// One render of one island. Rendering only queues changes; React may throw the render away before they are applied.

import type { TemplateFunction } from '../../contract.ts';
import type { Group } from '../../dom/group.ts';
import type { TemplateNode } from '../../dom/template-node.ts';

interface Committable {
  commit(data: never): void;
}

export interface RenderPass {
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

const runner = { commit: (task: () => void): void => task() };

export function defer(pass: RenderPass, task: () => void): void {
  pass.queue.push(runner, task);
}

export function listenTo(pass: RenderPass, name: string): void {
  if (!pass.events.includes(name)) pass.events = [...pass.events, name];
}

export function commitPass(pass: RenderPass): void {
  const { queue, inputs, values } = pass;
  pass.queue = pass.inputs = pass.values = [];
  for (let index = 0; index < inputs.length; index += 2) (inputs[index] as Group).input = inputs[index + 1];
  for (let index = 0; index < values.length; index += 2)
    (values[index] as TemplateNode).values = values[index + 1] as [];
  for (let index = 0; index < queue.length; index += 2) (queue[index] as Committable).commit(queue[index + 1] as never);
  for (const task of pass.lastTasks.values()) task();
  pass.lastTasks.clear();
}

/** Abandons the render: the island goes to React. */
export function refuse(what: unknown): never {
  throw { refused: what };
}
