// Units, unitless numbers, prefixes, custom properties and removed keys.
import { block } from 'next-blocks';

export default block(({ style }) => (
  <div>
    <p style={style}>a</p>
    <p style={{ marginTop: 4, lineHeight: 2, '--tone': 'red', opacity: style?.opacity }}>b</p>
  </div>
));
export const steps = [
  { width: 10, zIndex: 3, '--gap': 4, WebkitLineClamp: 2, opacity: 0 },
  { width: 0, '--gap': ' blue ', float: 'left', color: null },
  undefined,
  { flexGrow: 1, height: '' },
].map((style) => ({ props: { style } }));
export const ownedByReact = 1;
