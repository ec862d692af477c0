// All that sharing takes from React, so that a bundle imports it once.
export { cloneElement, createElement, Fragment, isValidElement, useInsertionEffect, useRef, version } from 'react';
