// Calls the synchronous server components in a list's rows, as React would, down to the elements that it would send.
// Whatever needs more of React is left as an element in its place, and React renders it there.
import * as React from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Props } from '../../dom/shape.ts';
import { preloadImage } from '../../react/preload-image.ts';
import { isPrimitive } from '../columns.ts';

const { Fragment, isValidElement, version } = React;
const [major, minor] = version.split('.').map(Number);
/** In Next 14, the key of a server component never reaches the client. */
const KEEPS_KEYS = major > 18;
/** From Next 16, sending an image also sends a hint to preload it. */
const HINTS_IMAGES = major > 19 || (major === 19 && minor > 2);

const CLIENT_REFERENCE = Symbol.for('react.client.reference');
const SERVER_REFERENCE = Symbol.for('react.server.reference');
/** React sends hints for a link, and none for the images in the other two. */
const isSentWithCare = (type: unknown): boolean => type === 'link' || type === 'noscript' || type === 'picture';

type Element = React.ReactElement<Props> & { ref?: unknown };
type Tagged = { $$typeof?: symbol; type?: unknown; render?: unknown } | undefined;

/** An element whose children are rendered, and whose other props cannot fail to serialise. */
export class Rendered {
  constructor(
    readonly type: unknown,
    readonly key: string | null,
    readonly props: Props,
    readonly children: unknown,
  ) {}
}

/** A plain object of primitives, as styles are. */
export function isRecord(value: unknown): value is Props {
  if (typeof value !== 'object' || !value || Object.getPrototypeOf(value) !== Object.prototype) return false;
  for (const name in value) if (name === '__proto__' || !isPrimitive((value as Props)[name])) return false;
  return true;
}

/** A prop that React refuses must fail in its own element, to reach the error boundary around that. */
function hasSimpleProps({ props }: Element): boolean {
  for (const name in props) {
    const value = props[name];
    if (name === '__proto__') return false;
    if (name === 'children' || typeof value === 'string') continue;
    if (isPrimitive(value) || (name === 'style' && isRecord(value))) continue;
    if (typeof value !== 'function' || (value as Tagged)!.$$typeof !== SERVER_REFERENCE) return false;
  }
  return true;
}

const Pass = ({ children }: Props): unknown => children;

/** Gives React a value to go on with, below stand-ins for the server components that were called on the way to it. */
function leave(value: unknown, keyPath: string | null, isSlot: boolean): unknown {
  if (keyPath === null) return isSlot ? jsx(Pass as React.FC, { children: value }) : value;
  return leave(jsx(Pass as React.FC, { children: value }, keyPath), null, isSlot);
}

const joinKeys = (path: string | null, key: string | null): string | null =>
  path === null ? key : key === null ? path : `${path},${key}`;

export class RowRenderer {
  elementCount = 0;
  /** React renders an element once, however often it is used. */
  private readonly results = new Map<Element, unknown>();

  /** `substitutes` has what to call in place of some components. */
  constructor(private readonly substitutes: Map<unknown, unknown>) {}

  /**
   * Server components leave no trace on the client but their keys, which are joined in `keyPath`. Below one without a
   * key (`isSlot`), a keyed element goes in an array, so that its key cannot clash with a sibling's.
   */
  render(value: unknown, keyPath: string | null = null, isSlot = false): unknown {
    if (typeof value === 'string' || isPrimitive(value)) return value;
    if (Array.isArray(value)) {
      const items: unknown[] = [...value];
      for (let index = 0; index < items.length; index++)
        if (typeof items[index] !== 'string') items[index] = this.render(items[index]);
      return keyPath === null ? items : this.place(Fragment, keyPath, { children: null }, items, isSlot);
    }
    return isValidElement<Props>(value) ? this.renderElement(value, keyPath, isSlot) : leave(value, keyPath, isSlot);
  }

  private place(type: unknown, key: string | null, props: Props, children: unknown, isSlot: boolean): object {
    const rendered = new Rendered(type, key, props, children);
    this.elementCount++;
    return isSlot && key !== null && KEEPS_KEYS ? [rendered] : rendered;
  }

  private renderElement(element: Element, keyPath: string | null, isSlot: boolean): unknown {
    const { type, key, props } = element;
    if ((props.ref ?? element.ref) != null || typeof key === 'symbol') return leave(element, keyPath, isSlot);
    if (type === Fragment && key === null) return this.render(props.children, keyPath, isSlot || keyPath === null);
    if (typeof type === 'string' || type === Fragment || (type as Tagged)?.$$typeof === CLIENT_REFERENCE) {
      if (!hasSimpleProps(element) || isSentWithCare(type)) return leave(element, keyPath, isSlot);
      if (type === 'img' && HINTS_IMAGES) preloadImage(props);
      return this.place(type, joinKeys(keyPath, key), props, this.render(props.children), isSlot);
    }
    if (keyPath !== null || isSlot || key !== null) return this.call(element, keyPath, isSlot);
    if (this.results.has(element)) return this.results.get(element);
    const result = this.call(element, null, false);
    this.results.set(element, result);
    return result;
  }

  private call(element: Element, keyPath: string | null, isSlot: boolean): unknown {
    const component = this.substitutes.get(element.type);
    // The app's components may use `cache` or `use`, which only work in React's own order.
    if (typeof component !== 'function') return leave(element, keyPath, isSlot);
    let result: unknown;
    try {
      result = component(element.props, undefined);
    } catch {
      // It failed or suspended. React calls it again, and deals with either at the component's own place.
      return leave(element, keyPath, isSlot);
    }
    const key = KEEPS_KEYS ? element.key : null;
    return this.render(result, joinKeys(keyPath, key), isSlot || (key === null && keyPath === null));
  }
}
