// The nestings that the HTML parser repairs. React notices a repair as it hydrates, and renders the markup again, so such
// markup must stay with it. In doubt the answer is no.

const CHILDREN_OF: Record<string, RegExp | undefined> = {
  table: /^(caption|colgroup|tbody|tfoot|thead)$/,
  colgroup: /^col$/,
  tbody: /^tr$/,
  tfoot: /^tr$/,
  thead: /^tr$/,
  tr: /^t[dh]$/,
};
const TABLE_PART = /^(caption|col|colgroup|tbody|t[dhr]|tfoot|thead)$/;
const CLOSES_PARAGRAPH =
  /^(address|article|aside|blockquote|center|d[dlt]|details|dialog|dir|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|hgroup|li|listing|main|menu|nav|[ou]l|p|pre|search|section|summary|table)$/;
const LEAVES_SVG =
  /^(b|big|blockquote|br|center|code|d[dlt]|div|em|font|h[1-6r]|i|img|li|listing|menu|nobr|[ou]l|p|pre|ruby|s|small|span|strike|strong|su[bp]|table|tt|u|var)$/;
/** Dropped, or holding raw text. */
const NEVER_KEPT = /^(frame|frameset|menuitem|noembed|noframes|plaintext|xmp)$/;

const nearest = (ancestors: string[], pattern: RegExp): string => ancestors.findLast((tag) => pattern.test(tag)) ?? '';

export const parserKeepsText = (parent = ''): boolean => !Object.hasOwn(CHILDREN_OF, parent);

/** `ancestors` are those inside the row, outermost first. */
export function parserKeeps(tag: string, ancestors: string[]): boolean {
  const parent = ancestors.at(-1);
  if (NEVER_KEPT.test(tag)) return false;
  if (parent === undefined) return true;
  if (!parserKeepsText(parent)) return CHILDREN_OF[parent]!.test(tag);
  if (TABLE_PART.test(tag)) return false;
  const namespace = nearest(ancestors, /^(foreignObject|math|svg)$/);
  if (namespace === 'svg' || namespace === 'math') return !LEAVES_SVG.test(tag);
  if (tag === 'image' || (CLOSES_PARAGRAPH.test(tag) && ancestors.includes('p'))) return false;
  if (tag === 'li') return nearest(ancestors, /^(li|menu|[ou]l)$/) !== 'li';
  if (/^d[dt]$/.test(tag)) return !/^d[dt]$/.test(nearest(ancestors, /^d[dlt]$/));
  if (/^h[1-6]$/.test(tag)) return !/^h[1-6]$/.test(parent);
  if (/^r[bpt]$/.test(tag)) return parent === 'ruby';
  return !(/^(a|button|nobr)$/.test(tag) && ancestors.includes(tag));
}
