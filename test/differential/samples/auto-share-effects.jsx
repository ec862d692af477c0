// Effects and inline refs run as often as they do in React.
import { useEffect, useLayoutEffect } from 'react';

function Measure({ id }) {
  useLayoutEffect(() => void log('measure', id));
  return <i>{id}</i>;
}
function Watch({ onChange }) {
  useEffect(() => void log('subscribe', onChange()), [onChange]);
  return null;
}
function Follow({ children }) {
  useEffect(() => void log('follow'), [children]);
  return <p>{children}</p>;
}
export default function Page({ turn }) {
  return (
    <ul>
      {[1, 2].map((id) => (
        <li key={id}>
          <Measure id={id} />
          <Watch onChange={() => turn} />
          <Follow>
            <b>same</b>
          </Follow>
          <u ref={(node) => void log('ref', !!node)} />
        </li>
      ))}
    </ul>
  );
}
export const steps = [{ props: { turn: 1 } }, { props: { turn: 2 } }, { props: { turn: 2 } }];
export const leftToReact = true;
