import Add from '@mui/icons-material/Add';
import * as Mui from '@mui/material';
import TableCell from '@mui/material/TableCell';
import { useState } from 'react';

export function Orders({ log, text }) {
  const [picked, setPicked] = useState(false);
  return (
    <Mui.TableContainer sx={{ maxHeight: (theme) => theme.spacing(50) }}>
      <Mui.Table size={text === 'two' ? 'small' : 'medium'}>
        <Mui.TableHead>
          <Mui.TableRow>
            <TableCell>
              <Mui.TableSortLabel id="sort" active onClick={log} />
            </TableCell>
          </Mui.TableRow>
        </Mui.TableHead>
        <Mui.TableBody>
          <Mui.TableRow hover selected={picked} sx={{ '&:hover': { opacity: picked ? 1 : 0.5 } }}>
            <TableCell sx={{ display: { xs: 'none', md: 'table-cell' } }}>
              <Mui.Chip label={text} icon={<Add />} onClick={log} onDelete={log} />
              <Mui.IconButton id="pick" onClick={() => setPicked(!picked)}>
                <Add />
              </Mui.IconButton>
            </TableCell>
          </Mui.TableRow>
        </Mui.TableBody>
        <Mui.TableFooter />
      </Mui.Table>
    </Mui.TableContainer>
  );
}
Orders.steps = ['click #pick', 'click #sort', 'click .MuiChip-deleteIcon', 'focus .MuiChip-root', 'press Delete'];

export function Cards({ log, text }) {
  return (
    <Mui.Container>
      <Mui.TableContainer />
      <Mui.DialogContent />
      <Mui.Grid container spacing={2}>
        <Mui.Card>
          <Mui.CardHeader title={text} avatar={<Mui.Avatar>A</Mui.Avatar>} />
          <Mui.CardActionArea id="area" onClick={log}>
            <Mui.CardMedia>Picture</Mui.CardMedia>
          </Mui.CardActionArea>
          <Mui.CardContent>
            <Mui.Stack divider={<Mui.Divider />}>
              <Mui.Typography>{text}</Mui.Typography>
              <Mui.Skeleton />
              <Mui.LinearProgress variant="determinate" value={text.length} />
              <Mui.CircularProgress />
              <Mui.AvatarGroup>
                <Mui.Avatar>{text}</Mui.Avatar>
              </Mui.AvatarGroup>
            </Mui.Stack>
          </Mui.CardContent>
          <Mui.CardActions>
            <Mui.ButtonGroup>
              <Mui.Button id="button" startIcon={<Mui.SvgIcon />} disabled={text === 'two'} onClick={log} />
            </Mui.ButtonGroup>
            <Mui.ButtonBase id="base" component="div" onClick={log} />
            <Mui.Fab onClick={log}>
              <Mui.Icon>add</Mui.Icon>
            </Mui.Fab>
          </Mui.CardActions>
        </Mui.Card>
      </Mui.Grid>
    </Mui.Container>
  );
}
Cards.steps = ['click #button', 'click #area', 'focus #base', 'press Enter', 'click .MuiFab-root'];

export function Navigation({ log, text }) {
  return (
    <Mui.Paper>
      <Mui.AppBar position="static">
        <Mui.Toolbar>
          <Mui.Breadcrumbs maxItems={2}>
            <Mui.Link id="link" onClick={log} />
            <Mui.Box>{text}</Mui.Box>
            <Mui.Link onClick={log} />
          </Mui.Breadcrumbs>
          <Mui.Badge badgeContent={text === 'two' ? 0 : 3} color={text === 'two' ? 'error' : 'primary'} />
        </Mui.Toolbar>
      </Mui.AppBar>
      <Mui.Alert onClose={log}>
        <Mui.AlertTitle>{text}</Mui.AlertTitle>
      </Mui.Alert>
      <Mui.List subheader={<Mui.ListSubheader />}>
        <Mui.ListItem>
          <Mui.ListItemAvatar>A</Mui.ListItemAvatar>
          <Mui.ListItemButton id="item" autoFocus onClick={log}>
            <Mui.ListItemIcon />
            <Mui.ListItemText primary={text} />
          </Mui.ListItemButton>
        </Mui.ListItem>
      </Mui.List>
    </Mui.Paper>
  );
}
Navigation.steps = ['click #link', 'click nav button', 'click #item', 'click .MuiAlert-action button'];

export function Form({ log, text }) {
  return (
    <Mui.Dialog open onClose={log}>
      <Mui.DialogTitle>Title</Mui.DialogTitle>
      <Mui.DialogContent>
        <Mui.DialogContentText>{text}</Mui.DialogContentText>
        <Mui.FormControl error={text === 'two'}>
          <Mui.InputLabel>Name</Mui.InputLabel>
          <Mui.Input id="name" onChange={log} />
          <Mui.InputAdornment position="end">kg</Mui.InputAdornment>
          <Mui.FormLabel>More</Mui.FormLabel>
          <Mui.FormGroup />
          <Mui.FormHelperText>Help</Mui.FormHelperText>
        </Mui.FormControl>
      </Mui.DialogContent>
      <Mui.DialogActions />
    </Mui.Dialog>
  );
}
Form.steps = ['type #name', 'press Escape'];

export function Dropdown({ log, text }) {
  const [anchor, setAnchor] = useState(null);
  return (
    <div>
      <Mui.Tooltip title={text}>
        <Mui.Button onClick={(event) => setAnchor(event.currentTarget)} onFocus={log} />
      </Mui.Tooltip>
      <Mui.Menu open={!!anchor} anchorEl={anchor} onClose={() => setAnchor(null)}>
        <Mui.MenuItem onClick={log}>
          <Mui.ListItemText>First</Mui.ListItemText>
        </Mui.MenuItem>
        <Mui.MenuItem onClick={log}>{text}</Mui.MenuItem>
      </Mui.Menu>
    </div>
  );
}
Dropdown.steps = ['hover button', 'click button', 'press ArrowDown', 'press Enter', 'press Escape'];

// Only a render brings an open tooltip back to a button that has moved.
export function Tooltips({ log, text }) {
  return (
    <div>
      <Mui.Tooltip title="Fixed" onClose={log} describeChild>
        <Mui.IconButton id="fixed" onClick={log} onMouseOver={log} />
      </Mui.Tooltip>
      <Mui.Tooltip title={text} onOpen={log}>
        <Mui.IconButton id="heard" />
      </Mui.Tooltip>
    </div>
  );
}
Tooltips.steps = ['click #fixed', 'hover #fixed', 'nudge div', 'press Escape', 'hover #heard', 'press Escape'];

export function Panels({ log, text }) {
  return (
    <Mui.Drawer open onClose={log}>
      <Mui.Accordion onChange={log}>
        <Mui.AccordionSummary id="summary">Open</Mui.AccordionSummary>
        <Mui.AccordionDetails>{text}</Mui.AccordionDetails>
        <Mui.AccordionActions />
      </Mui.Accordion>
      <Mui.Collapse in={text === 'two'}>
        <Mui.Typography>More</Mui.Typography>
      </Mui.Collapse>
      <Mui.Popover open={text === 'two'} anchorReference="none" onClose={log}>
        <Mui.Typography>{text}</Mui.Typography>
      </Mui.Popover>
    </Mui.Drawer>
  );
}
Panels.steps = ['click #summary', 'press Escape'];

// Each of these is put right by a render, so none may be skipped.
export function NamedFields({ log }) {
  return (
    <form>
      <Mui.Checkbox checked onChange={log} />
      <Mui.Box id="held" component="input" value="held" onChange={log} />
    </form>
  );
}
NamedFields.steps = ['scribble #held', 'reset form'];
