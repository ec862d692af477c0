// What a user could tell about a page. Scripts, comments and the boundaries between texts are left out.

export interface ElementSnapshot {
  tag: string;
  /** With what the element holds outside its attributes, such as `(value)` and `(focused)`. */
  attributes: Record<string, string>;
  children: NodeSnapshot[];
}

export type NodeSnapshot = ElementSnapshot | string;

export const isElement = (node: NodeSnapshot | undefined): node is ElementSnapshot => typeof node === 'object';
export const kindOf = (node: NodeSnapshot | undefined): string => (isElement(node) ? `<${node.tag}>` : typeof node);
export const allEqual = (values: readonly unknown[]): boolean => new Set(values).size === 1;
export const attributeNamesOf = (elements: readonly ElementSnapshot[]): Set<string> =>
  new Set(elements.flatMap(({ attributes }) => Object.keys(attributes)));

/** Runs in the page, so it can use nothing of this file. It gives JSON, as Playwright limits an object's depth. */
export function describePage(): string {
  // Each build names its own files in these.
  const unseen = 'script, link, noscript, template, next-route-announcer';

  function describe(element: Element): ElementSnapshot {
    const attributes = Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value]).sort());
    const { style, value, checked } = element as HTMLInputElement;
    // The server and the browser write the same style in other words.
    if ('style' in attributes && style) {
      attributes.style = Array.from(style, (name) => `${name}: ${style.getPropertyValue(name)}`)
        .sort()
        .join('; ');
    }
    if (element.matches('input, textarea, select')) attributes['(value)'] = value;
    if (element.matches('input') && checked) attributes['(checked)'] = '';
    if (element === document.activeElement && element !== document.body) attributes['(focused)'] = '';

    const children: NodeSnapshot[] = [];
    for (const node of Array.from(element.childNodes)) {
      if (node instanceof Element && !node.matches(unseen)) children.push(describe(node));
      if (!(node instanceof Text) || !node.data) continue;
      if (typeof children.at(-1) === 'string') children[children.length - 1] += node.data;
      else children.push(node.data);
    }
    return { tag: element.localName, attributes, children };
  }

  const root = describe(document.documentElement);
  Object.assign(root.attributes, { '(address)': location.href, '(title)': document.title });
  root.children = root.children.filter((child) => typeof child === 'string' || child.tag !== 'head');
  return JSON.stringify(root);
}

/** What `useId` gives, in each spelling that React has had. */
const REACT_ID = /:[Rr][0-9a-vH]+:|«[Rr][0-9a-vH]+»|_[Rr]_[0-9a-vH]+_/g;

/** Takes out the server's port, and numbers React's ids as they come: only which of them are equal has a meaning. */
export function withoutAccidents(text: string, origin: string): string {
  const ids = new Map<string, number>();
  return text
    .replace(new RegExp(`(127\\.0\\.0\\.1|localhost)(:|%3A)${new URL(origin).port}\\b`, 'g'), 'localhost')
    .replace(REACT_ID, (id) => `:id${ids.get(id) ?? ids.set(id, ids.size).get(id)}:`);
}
