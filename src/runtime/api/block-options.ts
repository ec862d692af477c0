import {
  type ComponentType,
  createElement,
  forwardRef,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react';
import { wrappedComponents } from '../blocks/notes.ts';
import type { Props } from '../dom/shape.ts';

export interface BlockOptions<BlockProps = Props> {
  /** `false` keeps the component off the server, which sends a placeholder instead. */
  ssr?: boolean;
  /** The placeholder of an `ssr: false` block. */
  fallback?: ReactNode;
  /** A tag to wrap the block in. There is none by default. */
  as?: string;
  /** Return false to skip a render that new props would cause. */
  shouldUpdate?(previous: BlockProps, next: BlockProps): boolean;
  /** The name in React DevTools and in diagnostics. */
  name?: string;
  /** Accepted for compatibility with Million.js. The namespace is worked out anyway. */
  svg?: boolean;
}

export function checkComponent(component: unknown): void {
  if (typeof component === 'function' || (typeof component === 'object' && component && !isValidElement(component))) {
    return;
  }
  const found = isValidElement(component) ? 'an element' : String(component);
  throw new TypeError(
    `[next-blocks] block() takes a component, but got ${found}. Write block(Card), not block(<Card />).`,
  );
}

/** A component that renders `component` with the same props and ref, inside whatever `surround` adds. */
export function wrap(
  component: unknown,
  name: string | undefined,
  surround: (element: ReactElement) => ReactNode,
): object {
  const render = (props: Props, ref: unknown): ReactNode =>
    surround(createElement(component as ComponentType<Props>, ref ? { ...props, ref } : props));
  wrappedComponents.set(render, component as object);
  const wrapper = forwardRef(render);
  if (name) wrapper.displayName = name;
  return wrapper;
}

export function inTag(tag: string | undefined, element: ReactElement): ReactElement {
  return tag ? createElement(tag, null, element) : element;
}
