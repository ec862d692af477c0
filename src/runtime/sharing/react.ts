// What the core of sharing takes from React in production, so that a bundle imports it once.
export { cloneElement, Fragment, isValidElement, useInsertionEffect, useRef } from 'react';
