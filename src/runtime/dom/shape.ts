// The static description of a piece of markup, from which templates are made.
import type { Dialect } from './dialect.ts';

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

export function inWriteOrder(tag: string, props: Props, dialect: Dialect): Props {
  if (tag !== 'img' || !dialect.writesImageSourceLast) return props;
  const { src, srcSet, ...others } = props;
  return { ...others, srcSet, src };
}
