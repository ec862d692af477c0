// Prototypes of loading the engine only once a list proves long. `engine.arrival` stands for its download.
import { use, useEffect, useState } from 'react';

const LONG = 20;

function BlockList({ rows }) {
  return (
    <ul>
      {rows.map((row) => (
        <li key={row.id}>
          <a href={`#${row.id}`}>{row.label}</a>
          <span className="number">{row.count}</span>
        </li>
      ))}
    </ul>
  );
}

function ReactList({ rows }) {
  'use no blocks';
  return (
    <ul>
      {rows.map((row) => (
        <li key={row.id}>
          <a href={`#${row.id}`}>{row.label}</a>
          <span className="number">{row.count}</span>
        </li>
      ))}
    </ul>
  );
}

function Suspends({ rows, engine }) {
  if (rows.length < LONG) return <ReactList rows={rows} />;
  use(engine.arrival);
  return <BlockList rows={rows} />;
}

function Switches({ rows, engine }) {
  const [hasEngine, setHasEngine] = useState(false);
  const isLong = rows.length >= LONG;
  useEffect(() => void (isLong && engine.arrival.then(() => setHasEngine(true))), [engine, isLong]);
  return hasEngine ? <BlockList rows={rows} /> : <ReactList rows={rows} />;
}

/** A list that stays with React for its life is the first. */
export const ways = {
  React: ReactList,
  'Engine up front': BlockList,
  'Suspend for it': Suspends,
  'React, then switch': Switches,
};
