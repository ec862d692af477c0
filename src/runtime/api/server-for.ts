// A `<For>` whose rows are a server list.
import { cloneElement, type ReactElement, type ReactNode } from 'react';
import type { AnyForProps } from './for.ts';
import { For } from './server-components.ts';
import { serverList } from '../server-lists/send/server-list.ts';

export function renderFor(props: AnyForProps, send: typeof serverList): ReactNode {
  if (!props.as) return send(For(props));
  const parent = For(props) as ReactElement<{ children: ReactNode }>;
  return cloneElement(parent, undefined, send(parent.props.children, { alone: true }));
}

export const ServerFor = (props: AnyForProps): ReactNode => renderFor(props, serverList);
