// For a component that is steady while its popup is closed. Only the page can tell whether one is open.

/** A table may ask for each row, so an answer stands until a node comes or goes. */
const answers = new Map<string, boolean>();
let observer: MutationObserver | undefined;

function forget(): void {
  answers.clear();
  observer!.disconnect();
}

/** A popup in another document cannot be seen, but it has the focus for as long as it is open. */
let isFocusElsewhere: boolean;
let lastPass: number;

export const whileShown =
  (selector: string) =>
  (pass: number): boolean => {
    if (pass !== lastPass) {
      lastPass = pass;
      isFocusElsewhere = !document.hasFocus() || document.activeElement?.localName === 'iframe';
      if ((observer ??= new MutationObserver(forget)).takeRecords().length) forget();
    }
    if (!answers.has(selector)) {
      answers.set(selector, !!document.querySelector(selector));
      observer!.observe(document, { childList: true, subtree: true });
    }
    return answers.get(selector) || isFocusElsewhere;
  };
