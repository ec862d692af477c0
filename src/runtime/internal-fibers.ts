// What compiled code has in place of React's components that work through the fibers below them. An entry of its own,
// since a server component that imports it gets the client part.
// A default import, because bundlers refuse a named one that React lacks.
import React, { type ElementType, type FunctionComponent } from 'react';
import { jsx } from 'react/jsx-runtime';
import { FibersBelow } from './blocks/fibers-below.ts';

const withFibersBelow = (type: unknown): FunctionComponent<object> | undefined =>
  type ? (props) => jsx(FibersBelow, { children: jsx(type as ElementType, { ...props }) }) : undefined;

const exported = React as Record<string, unknown>;

export const ViewTransition = withFibersBelow(exported.ViewTransition);
export const unstable_ViewTransition = withFibersBelow(exported.unstable_ViewTransition);
/** For one with a ref, which is a prop wherever a fragment can have one. */
export const Fragment = withFibersBelow(React.Fragment);
