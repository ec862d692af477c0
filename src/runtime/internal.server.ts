// Helpers for compiled code in server components, where each gives back the JSX that was written.
import type { ReactNode } from 'react';
import type { TemplateFunction } from '../rules/contract.ts';
import { mapRows as mapForEngine } from './blocks/reconcile/mapped-rows.ts';

export * from './index.server.ts';
export { block as compiledBlock } from './api/server-components.ts';
export { isSame, readValues, values } from './blocks/templates/values.ts';

export const fill = (render: TemplateFunction, values: readonly unknown[], key?: unknown): ReactNode =>
  render(values, key);
export const fillForEngine = fill;
export const mapRows: typeof mapForEngine = (items, propsOf, render) => mapForEngine(items, propsOf, render, false);
export const island = (content: ReactNode): ReactNode => content;
export const standIn = island;
export const withNote = island;
export const byHand = island;
export const remembered = island;
export const twinOf = island;
export const withTwin = island;
export const shared = island;
export const useShared = island;
export const rendered = (): boolean => false;
export const handedOut = rendered;
export const whileShown = rendered;
export const declareTypes = island;
export const hotModule = (): undefined => undefined;
export const declarePure = hotModule;
export const withInnerTargets = island;
export const markRef = island;
