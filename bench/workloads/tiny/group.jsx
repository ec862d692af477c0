import { Children } from 'react';

// Reading the children keeps each of them a component of React's, so the list cannot be compiled as a whole.
export function Group({ children }) {
  return <ul>{Children.toArray(children)}</ul>;
}
