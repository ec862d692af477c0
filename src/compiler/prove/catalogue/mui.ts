// Material UI. Each component is an export of the package, and the default export of a module of its own.
// Checkbox, Radio, Switch, Select and the text fields are left out: they render controlled inputs.
import type { Library } from './library.ts';
import { words } from './names.ts';

const versions = '>=5.15.0 <10';

const steady =
  words(`AccordionActions AccordionDetails AccordionSummary Alert AlertTitle AppBar Avatar AvatarGroup Badge
  Box Breadcrumbs Button ButtonBase ButtonGroup Card CardActionArea CardActions CardContent CardHeader CardMedia Chip
  CircularProgress Container DialogActions DialogContent DialogContentText DialogTitle Divider Fab FormGroup
  FormHelperText FormLabel Grid Grid2 Icon IconButton InputAdornment InputLabel LinearProgress Link List ListItem
  ListItemAvatar ListItemButton ListItemIcon ListItemText ListSubheader Paper Skeleton Stack SvgIcon Table TableBody
  TableCell TableContainer TableFooter TableHead TableRow TableSortLabel Toolbar Tooltip Typography
  Unstable_Grid2`);

// These read refs while they render, or place their popup again in every render.
const passChildren = words('Accordion Collapse Dialog Drawer FormControl Menu MenuItem Popover');

/** `exportsOf` gives the names that some components have in the module. */
const factsFor = (module: string, exportsOf: (components: string[]) => string[]): Library => ({
  modules: [module],
  versions,
  steady: exportsOf(steady),
  passChildren: exportsOf(passChildren),
  // While it is hidden, it shows the props of the render before.
  lagging: exportsOf(['Badge']),
  unsteadyWith: [
    // It may stand for a field, as `component="input"`.
    { components: exportsOf(['Box']), props: ['value', 'checked'] },
    // After its delay, it calls the handler that it had before.
    { components: exportsOf(['Tooltip']), props: ['onOpen'] },
  ],
  unlessShown: [{ components: exportsOf(['Tooltip']), selector: '[role=tooltip]' }],
});

export const mui: readonly Library[] = [
  factsFor('@mui/material', (components) => components),
  ...[...steady, ...passChildren].map((name) =>
    factsFor(`@mui/material/${name}`, (components) => (components.includes(name) ? ['default'] : [])),
  ),
  { modules: ['@mui/material', '@mui/material/styles'], versions, styled: ['styled'] },
  { modules: ['@mui/icons-material', '@mui/icons-material/*'], versions, steady: [/^(default|[A-Z]\w*)$/] },
];
