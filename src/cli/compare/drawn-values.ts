// Values that a build draws at random, as for sample data. With few choices and many rows, all plain builds agree on some
// row by chance. The rows on which they disagree show what the choices are.
import { allEqual, attributeNamesOf, type ElementSnapshot, isElement, kindOf } from './snapshot.ts';

export type Value = string | undefined;

/** What can be compared at an element, besides its attributes. */
export const TEXT = 'text';
export const CHILD = 'a child';

export class DrawnValues {
  private readonly choices = new Map<string, Set<Value>>();
  private readonly visitCount: number;

  /** `plain` are visits to one build, and `rebuilt` to others. */
  constructor(plain: readonly ElementSnapshot[], rebuilt: readonly ElementSnapshot[]) {
    this.visitCount = plain.length;
    if (rebuilt.length > 0) this.gather([...plain, ...rebuilt], '');
  }

  /** `tags` is the way to an element, as each `kindOf` in turn. */
  hasAll(tags: string, aspect: string, values: readonly Value[]): boolean {
    const choices = this.choices.get(tags + aspect);
    return !!choices && values.every((value) => choices.has(value));
  }

  private note(key: string, values: readonly Value[]): void {
    if (allEqual(values) || !allEqual(values.slice(0, this.visitCount))) return;
    const choices = this.choices.get(key) ?? this.choices.set(key, new Set()).get(key)!;
    for (const value of values) choices.add(value);
  }

  private gather(elements: readonly ElementSnapshot[], tags: string): void {
    for (const name of attributeNamesOf(elements)) {
      const values = elements.map(({ attributes }) => attributes[name]);
      this.note(tags + name, values);
    }
    const count = Math.max(...elements.map(({ children }) => children.length));
    for (let index = 0; index < count; index++) {
      const nodes = elements.map(({ children }) => children.at(index));
      const kinds = nodes.map(kindOf);
      if (!allEqual(kinds)) this.note(tags + CHILD, kinds);
      else if (nodes.every(isElement)) this.gather(nodes, tags + kinds[0]);
      else this.note(tags + TEXT, nodes as Value[]);
    }
  }
}
