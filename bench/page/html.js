// Checks markup as text: walking the DOM would create a JavaScript wrapper for each node and so change later timings.

// What a user cannot see: comments, Million's <slot> wrappers, Solid's hydration keys and an empty class.
const invisible = /<!--.*?-->|<\/?slot\b[^>]*>| data-hk="[^"]*"| class(?:="")?(?=[ >])/g;

const withoutInvisible = (html) =>
  html.replace(invisible, '').replace(/ style="[^"]*"/g, (style) => style.replace(/: /g, ':').replace(/;"$/, '"'));

const withSortedAttributes = (html) =>
  html.replace(/(?: [\w-]+="[^"]*"){2,}/g, (attributes) =>
    attributes
      .match(/ [\w-]+="[^"]*"/g)
      .toSorted()
      .join(''),
  );

export function assertHtml(actual, expected, when) {
  if (actual === expected) return;
  actual = withoutInvisible(actual);
  if (actual === expected) return;
  [actual, expected] = [actual, expected].map(withSortedAttributes);
  if (actual === expected) return;
  let index = 0;
  while (actual[index] === expected[index]) index++;
  const excerpt = (html) => html.slice(Math.max(0, index - 40), index + 60);
  throw new Error(`Wrong HTML after ${when}: expected …${excerpt(expected)}… but found …${excerpt(actual)}…`);
}

const [SPACE, OPEN, CLOSE] = [...' <>'].map((character) => character.charCodeAt(0));
const mix = (hash, value) => Math.imul(hash ^ value, 0x01000193);

/** A hash by which the sides' pages are compared. The words of a tag, and so its attributes, count in any order. */
export function digestOf(html) {
  const text = withoutInvisible(html);
  let [page, tag, word, inTag] = [1, 0, 1, false];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (!inTag) {
      page = mix(page, code);
      inTag = code === OPEN;
    } else if (code === SPACE || code === CLOSE) {
      tag = (tag + word) | 0;
      word = 1;
      if (code === SPACE) continue;
      page = mix(page, tag);
      tag = 0;
      inTag = false;
    } else word = mix(word, code);
  }
  return page;
}
