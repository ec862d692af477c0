// What keeps React's development build from warning about shared elements.
import { createElement, Fragment, type ReactNode, version } from 'react';

/** React 19 has an element's ref among its props too, and minds being asked for the other. */
export const mayReadRef = (): boolean => version < '19';

/** Children that were written side by side are frozen. This tells React that their copies need no keys. */
export function passOnKeyCheck(items: readonly ReactNode[], copy: ReactNode[]): void {
  if (Object.isFrozen(items)) createElement(Fragment, null, ...Object.freeze(copy));
}
