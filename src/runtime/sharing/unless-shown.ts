// For a component that is steady while its popup is closed. Only the page can tell whether one is open.
import type { Limits } from '../../rules/contract.ts';

/** A table may ask for each row, so an answer stands until a node comes or goes. */
const answers = new Map<string, boolean>();
let observer: MutationObserver | undefined;

function forget(): void {
  answers.clear();
  observer!.disconnect();
}

function isShown(selector: string): boolean {
  if ((observer ??= new MutationObserver(forget)).takeRecords().length) forget();
  if (!answers.has(selector)) {
    answers.set(selector, !!document.querySelector(selector));
    observer.observe(document, { childList: true, subtree: true });
  }
  return answers.get(selector)!;
}

export function unlessShown(selector: string, limits: Limits): Limits {
  limits.isBusy = () => isShown(selector);
  return limits;
}
