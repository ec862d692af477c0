// A Set kept in `useMemo` and changed by a handler must show once the parent renders again.
import { useMemo, useState } from 'react';
const Star = () => <svg width="9" height="9" />;
function Seen({ onChange }) {
  const seen = useMemo(() => new Set(), []);
  return (
    <button
      id="b"
      onClick={() => {
        seen.add('a');
        onChange();
      }}
    >
      <Star />
      {seen.size} seen
    </button>
  );
}
export default function Page() {
  const [n, setN] = useState(0);
  return (
    <div>
      <Star />
      {n}
      <Seen onChange={() => setN(n + 1)} />
    </div>
  );
}
export const steps = [{ props: {} }, { click: '#b' }];
export const leftToReact = true;
