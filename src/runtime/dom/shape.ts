// The static description of a piece of markup, from which templates are made.
import { dialect } from './attribute-rules.ts';

/** Stands for `values[index]`. */
export class Hole {
  index: number;

  constructor(index: number) {
    this.index = index;
  }
}

export type Props = Record<string, unknown>;

export interface Shape {
  tag: string;
  /** Of an element inside a template. */
  key?: string | null;
  /** Attributes and handlers by their JSX names: constants or holes. */
  props: Props;
  children: readonly ShapeChild[];
}

export type ShapeChild = Shape | Hole | string;

export function fillProps({ props }: Shape, values: readonly unknown[]): Props {
  const filled: Props = {};
  for (const name in props) {
    const value = props[name];
    filled[name] = value instanceof Hole ? values[value.index] : value;
  }
  return filled;
}

/** An image may start to load as soon as it has a source, so React 19 sets that after `loading` and the rest. */
export function inWriteOrder(tag: string, props: Props): Props {
  if (tag !== 'img' || dialect.legacy) return props;
  const { src, srcSet, ...others } = props;
  return { ...others, srcSet, src };
}
