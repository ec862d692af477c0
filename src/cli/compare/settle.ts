// When a page has finished with a load or a step.
import type { Page } from 'playwright-core';

const QUIET_MS = 250;
const LONGEST_WAIT_MS = 4000;

/** Runs in the page. */
function untilStill([quietMs, longestMs]: number[]): Promise<void> {
  return new Promise((resolve) => {
    const start = performance.now();
    let lastChange = start;
    const observer = new MutationObserver(() => (lastChange = performance.now()));
    observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    const timer = setInterval(() => {
      if (performance.now() - lastChange < quietMs && performance.now() - start < longestMs) return;
      observer.disconnect();
      clearInterval(timer);
      // React works in tasks that change nothing until the last one.
      requestIdleCallback(() => resolve(), { timeout: longestMs });
    }, 50);
  });
}

/** Gives a function that waits until the page has stopped loading and changing, or has had its time. */
export function watchActivity(page: Page, slowdown: number): () => Promise<void> {
  const longest = LONGEST_WAIT_MS * slowdown;
  const pending = new Set<unknown>();
  page.on('request', (request) => pending.add(request));
  page.on('requestfinished', (request) => pending.delete(request));
  page.on('requestfailed', (request) => pending.delete(request));
  return async () => {
    const deadline = Date.now() + longest;
    for (let wasBusy = true; wasBusy && Date.now() < deadline;) {
      wasBusy = pending.size > 0;
      // A navigation ends the wait with an error, and the new page needs one of its own.
      await page.evaluate(untilStill, [QUIET_MS, longest]).catch(() => (wasBusy = !page.isClosed()));
      wasBusy ||= pending.size > 0;
    }
    // What is still open is a stream, which later steps need not wait for.
    pending.clear();
  };
}
