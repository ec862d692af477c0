// The same helpers for rows of nothing but plain markup, in any branch. Only their pages get the code that seals rows.
import type { ReactNode } from 'react';
import type { AnyForProps } from './api/for.ts';
import { sealRows } from './server-lists/receive/sealed-rows.ts';
import { renderFor } from './api/server-for.ts';
import { type ListOptions, serverList as anyServerList } from './server-lists/send/server-list.ts';

export const serverList = (value: ReactNode, options?: ListOptions): ReactNode =>
  anyServerList(value, { ...options, seal: sealRows });

export const ServerFor = (props: AnyForProps): ReactNode => renderFor(props, serverList);
