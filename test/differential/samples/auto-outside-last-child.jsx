// A chat scrolls to the list's lastChild; a typing notice may follow the messages.
import { useEffect, useRef } from 'react';
export default function Chat({ lines, typing }) {
  const ref = useRef();
  useEffect(() => {
    ref.current.lastChild?.scrollIntoView();
  });
  return (
    <ul ref={ref}>
      {lines.map((l) => (
        <li key={l}>
          <b>{l}</b>
        </li>
      ))}
      {typing && <li>typing</li>}
    </ul>
  );
}
export const steps = [{ props: { lines: ['a'], typing: false } }];
export const ownedByReact = 1;
