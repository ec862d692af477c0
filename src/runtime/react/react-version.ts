import { version } from 'react';
import { dialectOf } from '../dom/dialect.ts';

/** The rules of the React that the app runs on. */
export const dialect = /* @__PURE__ */ dialectOf(version);
