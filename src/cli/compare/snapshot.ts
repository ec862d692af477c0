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
  // Each build names its own files in scripts and links. React marks where a stream goes on with templates.
  const unseen = `script:not([type$="ld+json"]), link, next-route-announcer,
    template[id^="B:"], template[id^="P:"], template[data-dgst]`;

  /** The server and the browser write the same style in other words. */
  function styleOf(element: HTMLElement): string {
    const { style } = element;
    // A shorthand that holds `var()` leaves its longhands empty until they are computed.
    const valueOf = (name: string): string =>
      style.getPropertyValue(name) || getComputedStyle(element).getPropertyValue(name);
    const unresolved = Array.from(
      style.cssText.matchAll(/(?:^|; )([\w-]+): [^;]*\b(?:var|env)\(/g),
      ([, name]) => name,
    );
    return [...new Set([...unresolved, ...Array.from(style)])]
      .sort()
      .map((name) => `${name}: ${valueOf(name)}${style.getPropertyPriority(name) && ' !important'}`)
      .join('; ');
  }

  function stateOf(element: Element): Record<string, unknown> {
    const field = element as HTMLInputElement;
    const isFocused = element === document.activeElement && element !== document.body;
    return {
      value: element.matches('input, textarea, select') && field.value,
      // For an option, this is whether it is selected.
      checked: element.matches(':checked'),
      indeterminate: field.indeterminate,
      muted: (element as HTMLMediaElement).muted,
      open: element.matches(':modal, :popover-open'),
      focused: isFocused,
      selection:
        isFocused && typeof field.selectionStart === 'number' && `${field.selectionStart}-${field.selectionEnd}`,
      scroll: element.scrollLeft + element.scrollTop !== 0 && `${element.scrollLeft}, ${element.scrollTop}`,
    };
  }

  function contentOf(element: Element): Node[] {
    if (element instanceof HTMLTemplateElement) return Array.from(element.content.childNodes);
    if (element.localName === 'noscript' && element.childElementCount === 0) {
      // While scripts run, its markup is mere text.
      const template = Object.assign(document.createElement('template'), { innerHTML: element.textContent });
      return contentOf(template);
    }
    return [...Array.from(element.shadowRoot?.childNodes ?? []), ...Array.from(element.childNodes)];
  }

  function describe(element: Element): ElementSnapshot {
    const attributes = Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value]).sort());
    if ('style' in attributes && 'style' in element) attributes.style = styleOf(element as HTMLElement);
    for (const [name, value] of Object.entries(stateOf(element))) {
      if (value !== false && value !== undefined) attributes[`(${name})`] = String(value);
    }

    const children: NodeSnapshot[] = [];
    for (const node of contentOf(element)) {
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

/** Takes out the server's name, and numbers React's ids as they come: only which of them are equal has a meaning. */
export function withoutAccidents(text: string, url: string): string {
  const { origin, hostname, port } = new URL(url);
  // A server on this machine may call itself by either name.
  const names = `${hostname.replace(/\W/g, '\\$&')}|127\\.0\\.0\\.1|localhost`;
  const ids = new Map<string, number>();
  return text
    .replaceAll(origin, 'http://localhost')
    .replace(new RegExp(`\\b(${names})${port && `(:|%3A)${port}`}\\b`, 'g'), 'localhost')
    .replace(REACT_ID, (id) => `:id${ids.get(id) ?? ids.set(id, ids.size).get(id)}:`);
}
