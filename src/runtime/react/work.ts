// One render of one island. Rendering only queues changes; React may throw the render away before they are applied.

export interface Committable {
  commit(data: never): void;
}

export interface Work {
  /** Each target followed by its data. */
  queue: unknown[];
  /** Names of the handlers inside the island, for its root to listen to. */
  events: readonly string[];
  /** Renders rows even if their props are unchanged. */
  isForced: boolean;
  isStrict: boolean;
}

/** Set while the engine, not React, is the one calling components. */
export const rendering: { work?: Work } = { work: undefined };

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
  const { queue } = work;
  work.queue = [];
  for (let index = 0; index < queue.length; index += 2) (queue[index] as Committable).commit(queue[index + 1] as never);
}

/** Abandons the render: the island goes to React. */
export function refuse(what: unknown): never {
  throw { refused: what };
}
