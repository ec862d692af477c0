'use client';
import { block } from 'next-blocks';
import { useState } from 'react';

export const Counter = block(function Counter() {
  const [count, setCount] = useState(0);
  return (
    <div className="toolbar">
      <button className="button primary" onClick={() => setCount(count + 1)}>
        Clicks: <b>{count}</b>
      </button>
      <button className="button" disabled={count === 0} onClick={() => setCount(0)}>
        Reset
      </button>
    </div>
  );
});
