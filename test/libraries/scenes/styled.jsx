import emotionStyled from '@emotion/styled';
import { Button, Chip, styled as fromRoot } from '@mui/material';
import { styled } from '@mui/material/styles';

const Row = styled('div', { shouldForwardProp: (name) => name !== 'tone' })(({ tone }) => ({ order: tone.length }));
const Action = fromRoot(Button)({ margin: 1 });
const Frame = emotionStyled.section`
  padding: ${({ title }) => title.length}px;
`;

export function Wrappers({ log, text }) {
  return (
    <Frame title={text}>
      <Row tone={text}>
        <Action onClick={log}>
          <Chip label={text} onClick={log} />
        </Action>
      </Row>
    </Frame>
  );
}
Wrappers.steps = ['click .MuiChip-root', 'click .MuiChip-root'];
