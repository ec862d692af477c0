import { createContext } from 'react';

/** True below an ancestor that works through the fibers under it. Blocks there render as React. */
export const FibersWanted = /* @__PURE__ */ createContext(false);
