import emotionStyled from '@emotion/styled';
import { Box, Button, createTheme, FormControl, styled as fromRoot, ThemeProvider, Typography } from '@mui/material';
import OwnBox from '@mui/material/Box';
import { styled } from '@mui/material/styles';
import { forwardRef, useEffect, useState } from 'react';
import { Lines } from './support/lines.jsx';

/** Shows how often it was given new children. */
const Counting = forwardRef(function Counting({ children, onClick }, ref) {
  const [count, setCount] = useState(0);
  useEffect(() => setCount((number) => number + 1), [children]);
  return (
    <span ref={ref} title={count} onClick={onClick}>
      {children}
    </span>
  );
});

const counts = { defaultProps: { component: Counting } };
const theme = createTheme({ components: { MuiBox: counts, MuiButtonBase: counts, MuiTypography: counts } });

export const Setting = ({ children }) => (
  <ThemeProvider theme={theme}>
    <FormControl>{children}</FormControl>
  </ThemeProvider>
);

export function Themed({ log, text }) {
  return (
    <Box sx={{ padding: text.length }}>
      <OwnBox>
        <a onClick={log}>Link</a>
        <Lines />
        <Lines />
      </OwnBox>
      <Box component={Counting}>
        <b>Counted</b>
      </Box>
      <Typography>
        <b>Counted</b>
      </Typography>
      <Button>
        <b>Counted</b>
      </Button>
      <Box component="input" value={text} onChange={log} />
      <Typography component="input" value={text} onChange={log} />
    </Box>
  );
}
Themed.steps = ['click a'];

const Row = styled('div', { shouldForwardProp: (name) => name !== 'tone' })(({ tone }) => ({ order: tone.length }));
const Cell = fromRoot('p')({ margin: 1 });
const Frame = emotionStyled.section`
  padding: ${({ title }) => title.length}px;
`;

export function Styled({ log, text }) {
  return (
    <Frame title={text}>
      <Row tone={text}>
        <Cell>
          <a onClick={log}>{text}</a>
        </Cell>
        <Lines />
        <Lines />
      </Row>
      <Cell as={Counting}>
        <b>Counted</b>
      </Cell>
    </Frame>
  );
}
Styled.steps = ['click a', 'click a'];
