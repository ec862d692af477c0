// The first image of a list comes late, and really loads.
import { useState } from 'react';
import { block } from 'next-blocks';

const Gallery = block(({ sources }) => (
  <ul>
    {sources.map((src) => (
      <li key={src}>
        <img src={src} />
      </li>
    ))}
  </ul>
));
export default function Page({ sources }) {
  const [loaded, setLoaded] = useState(0);
  return (
    <main id={`loaded-${loaded}`} onLoad={() => setLoaded((count) => count + 1)}>
      <Gallery sources={sources} />
    </main>
  );
}
const dot = (size) => `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="1"/>`;

export const steps = [{ props: { sources: [] } }, { props: { sources: [dot(1), dot(2)] }, until: '#loaded-2' }];
export const ownedByReact = 2;
