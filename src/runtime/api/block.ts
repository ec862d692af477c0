import { type ComponentProps, type ComponentType, createElement, type JSXElementConstructor, memo } from 'react';
import { type BlockOptions, checkComponent, inTag, wrap } from './block-options.ts';
import { ClientOnly } from './client-only.ts';
import { reportUncompiled } from '../blocks/development/messages.ts';

export type { BlockOptions };

/** What the compiler turns a call of `block` into. The component's JSX is compiled already; this applies the options. */
export function compiledBlock(component: unknown, options: BlockOptions<never> = {}): unknown {
  const { ssr, fallback, as, name, shouldUpdate } = options;
  checkComponent(component);
  let result = component;
  if (ssr === false) {
    result = wrap(component, name, (element) =>
      createElement(ClientOnly, { fallback, as, children: inTag(as, element) }),
    );
  } else if (as || name) {
    result = wrap(component, name, (element) => inTag(as, element));
  }
  if (!shouldUpdate) return result;
  return memo(result as ComponentType, (previous, next) => !shouldUpdate(previous as never, next as never));
}

/** Compiles a component into a block. It keeps the component's props, ref and generics. */
// oxlint-disable-next-line no-explicit-any -- Only `any` admits a component with any props.
export function block<Component extends JSXElementConstructor<any>>(
  component: Component,
  options?: BlockOptions<ComponentProps<Component>>,
): Component {
  if (process.env.NODE_ENV !== 'production') reportUncompiled();
  return compiledBlock(component, options) as Component;
}
