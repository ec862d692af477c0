import { useEffect, useRef } from 'react';
import { FRAMES_KEPT, type Frame } from './frame-log';

const SCALES = [20, 50, 100, 200, 500, 1000, 2000];

/** A round number of milliseconds that nine frames in ten stay under, so that one stall does not flatten the rest. */
function scaleFor(frames: Frame[]): number {
  const totals = frames.map((frame) => frame.total).sort((a, b) => a - b);
  const tall = totals[Math.floor(totals.length * 0.9)] ?? 0;
  return SCALES.find((scale) => scale >= tall) ?? Math.ceil(tall);
}

/** One bar for each frame. It is a canvas so that drawing it adds no layout to what is measured. */
export function FrameChart({ frames }: { frames: Frame[] }) {
  const ref = useRef<HTMLCanvasElement>(null);
  const scale = scaleFor(frames);

  useEffect(() => {
    const canvas = ref.current!;
    const context = canvas.getContext('2d')!;
    const style = getComputedStyle(canvas);
    const slot = canvas.width / FRAMES_KEPT;
    const drawBar = (index: number, milliseconds: number, colour: string) => {
      context.fillStyle = style.getPropertyValue(colour);
      context.fillRect(index * slot, canvas.height, slot * 0.8, (-milliseconds / scale) * canvas.height);
    };
    context.clearRect(0, 0, canvas.width, canvas.height);
    frames.forEach((frame, index) => {
      drawBar(index, frame.total, '--line');
      drawBar(index, frame.update, `--${frame.renderer}`);
    });
  }, [frames, scale]);

  return (
    <figure className="frame-chart">
      <small>{scale} ms</small>
      <canvas ref={ref} width={1600} height={240} role="img" aria-label="The time that each recent frame took" />
      <figcaption>
        <span className="key react">React update</span>
        <span className="key blocks">Blocks update</span>
        <span className="key">Rest of the frame</span>
      </figcaption>
    </figure>
  );
}
