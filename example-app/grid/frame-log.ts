import { median } from '@/lib/median';

export type Renderer = 'react' | 'blocks';

export interface Frame {
  renderer: Renderer;
  /** Milliseconds from setting the state until the DOM is written. */
  update: number;
  /** Milliseconds until the next frame began: the update, making the data, layout, paint and waiting. */
  total: number;
}

export interface Summary {
  update: number;
  framesPerSecond: number;
}

export const FRAMES_KEPT = 160;
const FRAMES_SUMMARISED = 60;
const FRAMES_NEEDED = 3;

/** The latest frames, and each renderer's own, which outlast the other's turn. */
export class FrameLog {
  readonly latest: Frame[] = [];
  private readonly byRenderer: Record<Renderer, Frame[]> = { react: [], blocks: [] };

  add(frame: Frame): void {
    if (this.latest.push(frame) > FRAMES_KEPT) this.latest.shift();
    const own = this.byRenderer[frame.renderer];
    if (own.push(frame) > FRAMES_SUMMARISED) own.shift();
  }

  summarise(renderer: Renderer): Summary | undefined {
    const frames = this.byRenderer[renderer];
    if (frames.length < FRAMES_NEEDED) return undefined;
    return {
      update: median(frames.map((frame) => frame.update)),
      framesPerSecond: 1000 / median(frames.map((frame) => frame.total)),
    };
  }
}
