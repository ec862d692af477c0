import type { Child, VNode } from './vnode.ts';

type EventWords =
  | 'Blur'
  | 'Cancel'
  | 'Change'
  | 'Click'
  | 'Close'
  | 'ContextMenu'
  | 'Copy'
  | 'Cut'
  | 'DoubleClick'
  | 'Drop'
  | 'Error'
  | 'Invalid'
  | 'Load'
  | 'Paste'
  | 'Reset'
  | 'Scroll'
  | 'Select'
  | 'Submit'
  | 'Toggle'
  | 'Wheel'
  | `${'' | 'Before'}Input`
  | `Focus${'' | 'In' | 'Out'}`
  | `Key${'Down' | 'Up'}`
  | `${'Animation' | 'Composition' | 'Transition'}${'Start' | 'End'}`
  | `Drag${'' | 'Start' | 'End' | 'Enter' | 'Leave' | 'Over'}`
  | `Touch${'Start' | 'Move' | 'End' | 'Cancel'}`
  | `${'Mouse' | 'Pointer'}${'Down' | 'Up' | 'Move' | 'Enter' | 'Leave' | 'Over' | 'Out'}`;

type EventOf<Words extends EventWords> = GlobalEventHandlersEventMap[Lowercase<
  Words extends 'DoubleClick' ? 'DblClick' : Words
> &
  keyof GlobalEventHandlersEventMap];

type Handlers<Target> = {
  [Words in EventWords as `on${Words}` | `on${Words}Capture`]?: (
    event: EventOf<Words> & { currentTarget: Target },
  ) => unknown;
};

/** A function may return its clean-up. If it does not, it is called with null instead. */
export type Ref<Target> = { current: Target | null } | { set(element: Target | null): unknown }['set'];

interface Attributes<Target> extends Handlers<Target> {
  key?: unknown;
  ref?: Ref<Target> | null;
  children?: Child;
  className?: string;
  style?: string | Record<string, string | number | null | undefined>;
  dangerouslySetInnerHTML?: { __html: unknown } | null;
  [attribute: string]: unknown;
}

type HtmlElements = { [Tag in keyof HTMLElementTagNameMap]: Attributes<HTMLElementTagNameMap[Tag]> };

export declare namespace JSX {
  type Element = VNode;
  type ElementType = string | ((props: never) => Child);
  interface IntrinsicElements extends HtmlElements {
    // Each known tag must fit this too, and only `any` lets them.
    [tag: string]: Attributes<any>;
  }
  interface IntrinsicAttributes {
    key?: unknown;
  }
  interface ElementChildrenAttribute {
    children: unknown;
  }
}
