// A default import and an optional call, because a middleware may load this with a React that has no contexts.
import React from 'react';

/** True below an ancestor that works through the fibers under it. Blocks there render as React. */
export const FibersWanted = /* @__PURE__ */ React.createContext?.(false);
