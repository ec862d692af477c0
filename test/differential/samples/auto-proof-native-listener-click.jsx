// When a native listener on an ancestor sets state, React's handler for the same click must be the one of the render that followed.
import { useEffect, useRef, useState } from 'react';
const Star = () => <svg width="9" height="9" />;

export default function Grid() {
  const [active, setActive] = useState('none');
  const ref = useRef(null);
  useEffect(() => {
    const node = ref.current;
    const track = (event) => setActive(event.target.closest('li').id);
    node.addEventListener('click', track);
    return () => node.removeEventListener('click', track);
  }, []);
  return (
    <ul ref={ref}>
      <li id="a">
        <button id="open" onClick={() => log('open', active)}>
          <Star />
        </button>
      </li>
    </ul>
  );
}
export const steps = [{ props: {} }, { click: '#open' }];
export const leftToReact = true;
