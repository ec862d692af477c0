'use client';
import { useEffect, useState } from 'react';
import { Choice } from '@/components/choice';
import { useRunning } from '@/lib/use-running';
import { FrameLog, type Renderer } from './frame-log';
import { LiveTable } from './live-table';
import { Scoreboard } from './scoreboard';

type Mode = Renderer | 'turns';

const MODES: { value: Mode; label: string }[] = [
  { value: 'turns', label: 'Take turns' },
  { value: 'react', label: 'React' },
  { value: 'blocks', label: 'Blocks' },
];
const COUNTS = [100, 500, 1000, 2500, 5000].map((value) => ({ value, label: value.toLocaleString('en') }));
const TURN_MS = 3000;

export function GridDemo({ seed }: { seed: number }) {
  const [{ count, log }, setTrial] = useState(() => ({ count: 1000, log: new FrameLog() }));
  const [mode, setMode] = useState<Mode>('turns');
  const [turn, setTurn] = useState<Renderer>('blocks');
  // A new turn rebuilds the table, which would drop the visitor's focus.
  const [tableHasFocus, setTableHasFocus] = useState(false);
  const [running, setRunning] = useRunning();
  const renderer = mode === 'turns' ? turn : mode;

  useEffect(() => {
    if (mode !== 'turns' || !running || tableHasFocus) return;
    const timer = setTimeout(() => setTurn(turn === 'react' ? 'blocks' : 'react'), TURN_MS);
    return () => clearTimeout(timer);
  }, [mode, running, tableHasFocus, turn]);

  return (
    <>
      <div className="toolbar">
        <Choice legend="Renderer" options={MODES} value={mode} onChange={setMode} />
        <Choice
          legend="Rows"
          options={COUNTS}
          value={count}
          onChange={(rows) => setTrial({ count: rows, log: new FrameLog() })}
        />
        <button className="button" onClick={() => setRunning(!running)}>
          {running ? 'Pause' : 'Run'}
        </button>
      </div>
      <Scoreboard log={log} running={running} />
      <p className="note">
        <span className={`key ${renderer}`}>Rendered by {renderer === 'react' ? 'React' : 'blocks'}.</span> An update
        runs from setting the state until the DOM is written; figures are medians. Layout and paint cost the same on
        both sides. The prices are invented.
      </p>
      <section
        className="card grid-scroller"
        aria-label="Quotes"
        onFocus={() => setTableHasFocus(true)}
        onBlur={() => setTableHasFocus(false)}
      >
        <LiveTable key={count} seed={seed} count={count} renderer={renderer} running={running} log={log} />
      </section>
    </>
  );
}
