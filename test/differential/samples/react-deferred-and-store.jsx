// A deferred value and an external store.
import { useDeferredValue, useLayoutEffect, useSyncExternalStore } from 'react';
import { block } from 'next-blocks';

const listeners = new Set();
let value = 'a';
const subscribe = (listener) => {
  listeners.add(listener);
  return () => listeners.delete(listener);
};
const set = (next) => ({
  run() {
    value = next;
    for (const listener of listeners) listener();
  },
});
export default block(function Live() {
  const now = useSyncExternalStore(
    subscribe,
    () => value,
    () => 'server',
  );
  const later = useDeferredValue(now);
  useLayoutEffect(() => log(document.querySelector('p').textContent));
  return (
    <div>
      <p>
        <b>{now}</b>
        <i>{later}</i>
      </p>
    </div>
  );
});

export const steps = [{ props: {} }, set('b'), set('c')];
export const ownedByReact = 1;
