// Lets several pages play one scenario step by step, one at a time. A shared machine changes speed from second to
// second, so times compare only if they were taken close together.

/** Each player calls `next` before every step, and `leave` when it is done. Turns go round in the order of arrival. */
export function createTurns() {
  const waiting = [];
  let holder;

  function handOn() {
    const first = waiting.shift();
    holder = first?.player;
    first?.start();
  }

  return {
    next: (player) =>
      new Promise((start) => {
        waiting.push({ player, start });
        if (!holder || holder === player) handOn();
      }),
    leave(player) {
      if (holder === player) handOn();
    },
  };
}
