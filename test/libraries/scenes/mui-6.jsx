// needs: @mui/material 6
import Grid from '@mui/material/Grid2';

export function Grids({ log, text }) {
  return (
    <Grid container spacing={text === 'two' ? 1 : 2}>
      <Grid id="cell" onClick={log} />
    </Grid>
  );
}
Grids.steps = ['click #cell', 'click #cell'];
