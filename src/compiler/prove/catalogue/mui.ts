// Material UI. A theme can put the app's own components into any of its components and icons, through `defaultProps`,
// and the app's own functions into their styles. So none is steady, and only these are sure to place their children.
import type { Library } from './library.ts';

const versions = '5.15.0 - 9.6';

const box = (module: string, name: string): Library => ({
  modules: [module],
  versions,
  passChildren: [name],
  readsChildren: [{ components: [name], props: ['as', 'component'] }],
});

export const mui: readonly Library[] = [
  box('@mui/material', 'Box'),
  box('@mui/material/Box', 'default'),
  { modules: ['@mui/material', '@mui/material/styles'], versions, styled: ['styled'] },
];
