import { useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { FrameLog, Renderer } from './frame-log';
import { quotesAt } from './quotes';
import { Table as BlocksTable } from './table';
import { Table as ReactTable } from './table.react';

const TABLES = { react: ReactTable, blocks: BlocksTable };
/** The first frames of a turn pay for mounting the table. */
const WARM_UP_FRAMES = 2;

interface LiveTableProps {
  seed: number;
  count: number;
  renderer: Renderer;
  running: boolean;
  log: FrameLog;
}

/** Gives the table new quotes in every frame, and logs how long each took. */
export function LiveTable({ seed, count, renderer, running, log }: LiveTableProps) {
  const [quotes, setQuotes] = useState(() => quotesAt(seed, count, 0));
  const [watched, setWatched] = useState<ReadonlySet<number>>(new Set());
  const tick = useRef(0);

  useEffect(() => {
    if (!running) return;
    let frames = 0;
    let previous = { began: 0, update: 0 };
    let request = requestAnimationFrame(function step() {
      const began = performance.now();
      if (frames++ > WARM_UP_FRAMES) log.add({ renderer, update: previous.update, total: began - previous.began });
      request = requestAnimationFrame(step);

      const next = quotesAt(seed, count, ++tick.current);
      const before = performance.now();
      // Without flushSync, React would do its work after the clock has stopped.
      flushSync(() => setQuotes(next));
      previous = { began, update: performance.now() - before };
    });
    return () => cancelAnimationFrame(request);
  }, [seed, count, renderer, running, log]);

  function toggleWatch(id: number) {
    const next = new Set(watched);
    if (!next.delete(id)) next.add(id);
    setWatched(next);
  }

  const Table = TABLES[renderer];
  return <Table quotes={quotes} watched={watched} onWatch={toggleWatch} />;
}
