import { useEffect, useState } from 'react';
import { FrameChart } from './frame-chart';
import type { FrameLog, Renderer, Summary } from './frame-log';

const REFRESH_MS = 200;

const read = (log: FrameLog) => ({
  frames: [...log.latest],
  react: log.summarise('react'),
  blocks: log.summarise('blocks'),
});

function Score({ renderer, label, summary }: { renderer: Renderer; label: string; summary?: Summary }) {
  return (
    <div className="stat" data-score={renderer}>
      <span className={`key ${renderer}`}>{label}</span>
      <strong>
        {summary ? summary.update.toFixed(1) : '–'} <small>ms</small>
      </strong>
      <small>{summary ? `${Math.round(summary.framesPerSecond)} frames/s` : 'not run yet'}</small>
    </div>
  );
}

function Verdict({ react, blocks }: { react?: Summary; blocks?: Summary }) {
  // A browser's coarse clock can report zero for a small table.
  const ratio = react?.update && blocks?.update ? react.update / blocks.update : undefined;
  return (
    <div className="stat verdict">
      <span>Updates</span>
      <strong>{ratio ? `${Math.max(ratio, 1 / ratio).toFixed(1)}×` : '–'}</strong>
      <small>{ratio ? (ratio < 1 ? 'slower' : 'faster') : 'needs both'}</small>
    </div>
  );
}

export function Scoreboard({ log, running }: { log: FrameLog; running: boolean }) {
  const [{ frames, react, blocks }, setReading] = useState(() => read(log));

  useEffect(() => {
    setReading(read(log));
    if (!running) return;
    const timer = setInterval(() => setReading(read(log)), REFRESH_MS);
    return () => clearInterval(timer);
  }, [log, running]);

  return (
    <section className="card scoreboard" aria-label="Frame times">
      <div className="scores">
        <Score renderer="react" label="React" summary={react} />
        <Score renderer="blocks" label="Blocks" summary={blocks} />
        <Verdict react={react} blocks={blocks} />
      </div>
      <FrameChart frames={frames} />
    </section>
  );
}
