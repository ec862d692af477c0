// StrictMode calls each component twice in a row. Rendering a whole island twice would give another order,
// and would ask each memo comparator twice.

let lastConstructedWith: object | undefined;

export class StrictModeProbe<Result> {
  /** StrictMode also constructs a class twice with the same props, and keeps the second instance. */
  isStrict: boolean;
  private first?: { props: object; result: Result };

  constructor(props: object) {
    this.isStrict = lastConstructedWith === props;
    lastConstructedWith = props;
    queueMicrotask(() => (lastConstructedWith = undefined));
  }

  /** Gives the second of two renders the result of the first. */
  once(props: object, render: () => Result): Result {
    const { first } = this;
    this.first = undefined;
    if (first?.props === props) return first.result;
    const result = render();
    if (this.isStrict) this.first = { props, result };
    return result;
  }
}
