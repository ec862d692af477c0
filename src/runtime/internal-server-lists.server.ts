// Helpers for compiled lists in server components. An entry of its own, since a page that imports it gets the client part.
import { cloneElement, type ReactElement, type ReactNode } from 'react';
import type { AnyForProps } from './api/for.ts';
import { For } from './api/server-components.ts';
import { serverList } from './server-lists/send/server-list.ts';

export { serverList };

function renderFor(props: AnyForProps, plain: boolean): ReactNode {
  if (!props.as) return serverList(For(props), { plain });
  const parent = For(props) as ReactElement<{ children: ReactNode }>;
  return cloneElement(parent, undefined, serverList(parent.props.children, { alone: true, plain }));
}

export const ServerFor = (props: AnyForProps): ReactNode => renderFor(props, false);
export const PlainServerFor = (props: AnyForProps): ReactNode => renderFor(props, true);
