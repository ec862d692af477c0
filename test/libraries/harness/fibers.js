// Reads from React's tree which components a render skipped: those whose props are still the same object.

function* fibersBelow(parent) {
  for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
    yield fiber;
    yield* fibersBelow(fiber);
  }
}

/** Call before a render. The result, called after it, gives each element's type and props, and whether it was skipped. */
function watchRender(root) {
  const fibers = () => [...fibersBelow(root._internalRoot.current)].filter(({ elementType }) => elementType);
  const before = new Set(fibers().map(({ memoizedProps }) => memoizedProps));
  return () =>
    fibers().map(({ elementType, memoizedProps }) => ({
      type: elementType,
      props: memoizedProps,
      skipped: before.has(memoizedProps),
    }));
}

module.exports = { watchRender };
