import type { Child, VNode } from './vnode.ts';

type EventWords =
  | 'Blur'
  | 'Change'
  | 'Click'
  | 'ContextMenu'
  | 'Focus'
  | 'Input'
  | 'Scroll'
  | 'Submit'
  | 'Wheel'
  | `Key${'Down' | 'Up'}`
  | `${'Mouse' | 'Pointer'}${'Down' | 'Up' | 'Move' | 'Enter' | 'Leave' | 'Over' | 'Out'}`;

type Handlers = {
  [Words in EventWords as `on${Words}` | `on${Words}Capture`]?: (
    event: GlobalEventHandlersEventMap[Lowercase<Words>],
  ) => unknown;
};

interface Attributes extends Handlers {
  key?: unknown;
  children?: Child;
  className?: string;
  style?: string | Record<string, string | number | null | undefined>;
  [attribute: string]: unknown;
}

export declare namespace JSX {
  type Element = VNode;
  interface IntrinsicElements {
    [tag: string]: Attributes;
  }
  interface IntrinsicAttributes {
    key?: unknown;
  }
  interface ElementChildrenAttribute {
    children: unknown;
  }
}
