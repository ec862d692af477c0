// Every guess that the analysis makes from a name. A wrong one costs speed, and never changes the page.
// What is guessed from a file's path is in next-routes.ts.
import { lastNameOf, unwrap } from '../source/ast.ts';
import type { Node } from '../source/syntax.ts';

const named =
  (pattern: RegExp) =>
  (expression: Node): boolean =>
    pattern.test(lastNameOf(expression) ?? '');

export const isHookName = (name: string): boolean => /^use([A-Z0-9]|$)/.test(name);

/** Its result may hold any component. */
export const isRenderingFunction = named(
  /^render|[a-z]Render|^(children|createPortal|createElement|cloneElement|toArray|getLayout)$/,
);

/** It gives a new element with objects for props at every call, as TanStack Table's does. */
export const makesUnequalElements = named(/^(flexRender|createPortal)$/);

export const isElementType = (annotation: string): boolean =>
  /\b(ReactNode|ReactElement|JSX\.Element)\b/.test(annotation);

/** A component mostly passes these on to an element. Any other handler may be its own. */
export const isForwardedProp = (name: string): boolean =>
  /^(ref|asChild|autoFocus|dangerouslySetInnerHTML|on(Mouse|Pointer)(Enter|Leave)|onScroll)$/.test(name);

export const isRefName = named(/^(forwarded)?ref$/i);

/** A wrapper renders this only when it is given `asChild`. */
export const isSlotName = (tag: Node): boolean =>
  named(/^Slot(Primitive)?$/)(tag.type === 'MemberExpression' && lastNameOf(tag) === 'Root' ? tag.object : tag);

/** Records from a database have these. Labels, such as tags or a chart's legend, are keyed by their text or index. */
export const isIdentifierName = (name: string): boolean => /^(id|uu?id|slug|sku|symbol)$|[a-z](Id|ID)$|_id$/.test(name);

/** Only a few chosen items can be told apart by this field. */
export const isLabelField = named(/^(name|label|title)$/);

export const isLongListName = (name: string): boolean =>
  /(rows|results|records|logs|cells|trades)$|^(lines|asks|bids)$/i.test(name);

/** It says that there is a list, and nothing of its length. */
export const isListName = (name: string): boolean => /(items|list|entries)$/i.test(name);

/** The parts of an interface, of which a person can take in only a few. */
const FEW = `actions ancestors badges benefits breadcrumbs categories columns crumbs errors faqs features fields filters
  headers headings labels legend links menu metrics nav options payload plans presets sections series shortcuts stats
  steps summary tabs tags themes ticks tiers variants`;
const FEW_NAME = new RegExp(`(^|_)(${FEW.split(/\s+/).join('|')})(_(items|list|data))?$`);

/** What one person buys at one time. A shop's cart is often in its layout, and so on every page. */
const PURCHASE_NAME = /(^|_)((basket|cart)|(basket|cart|checkout|invoice|line|order|receipt)_(items|lines|products))$/;

/** What is mapped, without the methods that it passes through: `props` and `tabs` for `props.tabs.filter(…).map(…)`. */
function namesOfItems(expression: Node): string[] {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') return [...namesOfItems(node.object), lastNameOf(node) ?? ''];
  if (node.type !== 'CallExpression') return [lastNameOf(node) ?? ''];
  const callee = unwrap(node.callee);
  return namesOfItems(callee.type === 'MemberExpression' ? callee.object : callee);
}

export function isNamedShort(list: Node): boolean {
  const name = namesOfItems(list)
    .join('_')
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase();
  return FEW_NAME.test(name) || PURCHASE_NAME.test(name);
}

/** What holds all of a page's data, as against one record of it. */
const STORE_NAME = /^(res|snap|snapshot|value|current)$|(props|state|store|model|context|data|query|response|result)$/i;

/** Such as `job.requirements`, which lists the details of one thing. */
export function isFieldOfRecord(list: Node): boolean {
  const names = namesOfItems(list).slice(-2);
  return names.length === 2 && !names.some((name) => STORE_NAME.test(name));
}

/** It stands in for content that is loading, and so is mounted once and never updated. */
export const isPlaceholderName = (name: string): boolean => /Skeleton|Placeholder|Shimmer|^Loading|Loading$/.test(name);

export const isTableRowTag = (name: string): boolean => /^tr$|Row$/.test(name);
export const isListItemTag = (name: string): boolean => /^li$|Item$/.test(name);

/** Table libraries render the functions under these keys as components. */
export const isColumnRenderer = (key: string): boolean => /^(aggregated)?(cell|header|footer)$/i.test(key);

/** It turns a date or a number into text. */
export const isFormatterName = (name: string): boolean =>
  /format|fmt|date|time|price|money|currency|number/i.test(name);
