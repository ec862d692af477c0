/** Runs `action`, and lists what it did to the DOM under `root`. */
export function recordDomWork(root, action) {
  const observer = new MutationObserver(() => {});
  observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  action();
  const records = observer.takeRecords();
  observer.disconnect();
  const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
  const removed = records.flatMap(({ removedNodes }) => [...removedNodes]);
  return {
    writes: records.filter(({ type }) => type !== 'childList').length,
    moves: added.filter((node) => removed.includes(node)).length,
    inserts: added.filter((node) => !removed.includes(node)).length,
    removals: records.filter(({ removedNodes }) => [...removedNodes].some((node) => !added.includes(node))).length,
  };
}

export const NO_WORK = { writes: 0, moves: 0, inserts: 0, removals: 0 };

export const hasFiber = (element) => Object.keys(element).some((key) => key.startsWith('__reactFiber'));
