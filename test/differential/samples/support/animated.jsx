import React, { ViewTransition as Renamed } from 'react';

export { ViewTransition } from 'react';

const { ViewTransition: Picked } = React;

export const wrappers = [
  (props) => <Renamed {...props} />,
  ({ children, ...props }) => <React.ViewTransition {...props}>{children}</React.ViewTransition>,
  (props) => React.createElement(Picked, props),
];
