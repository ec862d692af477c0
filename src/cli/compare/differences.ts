// Finds where the compiled page differs from the plain one. A place counts only if every plain visit agrees on it and
// no compiled visit does, so what changes by itself, such as a clock or a random id, is not blamed on the compiler.
import { CHILD, DrawnValues, TEXT, type Value } from './drawn-values.ts';
import { allEqual, attributeNamesOf, type ElementSnapshot, isElement, kindOf, type NodeSnapshot } from './snapshot.ts';

export interface Difference {
  where: string;
  plain: string;
  compiled: string;
}

const CONTEXT = 40;

const textOf = (node: NodeSnapshot): string => (isElement(node) ? node.children.map(textOf).join('') : node);

/** A quotation of the text, around where it parts from the other. */
export function excerpt(text: string | undefined, other = ''): string {
  if (text === undefined) return 'nothing';
  let common = 0;
  while (common < text.length && text[common] === other[common]) common++;
  const [start, end] = [Math.max(0, common - CONTEXT), common + CONTEXT];
  return JSON.stringify(`${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`);
}

const describeNode = (node: NodeSnapshot | undefined): string =>
  isElement(node) ? `<${node.tag}> with the text ${excerpt(textOf(node))}` : excerpt(node);

function selectorOf(element: ElementSnapshot, siblings: readonly NodeSnapshot[]): string {
  const { tag, attributes } = element;
  if (/^[a-z][\w-]*$/i.test(attributes.id ?? '')) return `${tag}#${attributes.id}`;
  const ofType = siblings.filter((other) => isElement(other) && other.tag === tag);
  return ofType.length > 1 ? `${tag}:nth-of-type(${ofType.indexOf(element) + 1})` : tag;
}

/** The way to an element: as selectors for the reader, and as bare tags, which the rows of a list have in common. */
interface Place {
  selectors: readonly string[];
  tags: string;
}

const nameOf = ({ selectors }: Place): string =>
  `${selectors.length > 5 ? '… ' : ''}${selectors.slice(-5).join(' > ') || 'the page'}`;

export class PageComparison {
  /** Places that differ between plain visits, and so could not be compared. */
  readonly leftOut: string[] = [];
  readonly difference?: Difference;
  readonly #drawn: DrawnValues;

  /** `rebuilt` are visits to further plain builds. */
  constructor(
    plain: readonly ElementSnapshot[],
    compiled: readonly ElementSnapshot[],
    rebuilt: readonly ElementSnapshot[] = [],
  ) {
    this.#drawn = new DrawnValues(plain, rebuilt);
    this.difference = this.inElement([...plain, ...rebuilt], compiled, { selectors: [], tags: '' });
  }

  private variesByItself(plain: Value[], compiled: Value[], place: Place, aspect: string): boolean {
    const varies =
      !allEqual(plain) ||
      (!compiled.includes(plain[0]) && this.#drawn.hasAll(place.tags, aspect, [plain[0], compiled[0]]));
    if (varies) this.leftOut.push(`${aspect} of ${nameOf(place)}`);
    return varies;
  }

  private inValue(plain: Value[], compiled: Value[], place: Place, aspect: string): Difference | undefined {
    if (this.variesByItself(plain, compiled, place, aspect) || compiled.includes(plain[0])) return;
    const where = `${aspect} of ${nameOf(place)}`;
    return { where, plain: excerpt(plain[0], compiled[0]), compiled: excerpt(compiled[0], plain[0]) };
  }

  private inElement(
    plain: readonly ElementSnapshot[],
    compiled: readonly ElementSnapshot[],
    place: Place,
  ): Difference | undefined {
    for (const name of attributeNamesOf([...plain, ...compiled])) {
      const valueOf = ({ attributes }: ElementSnapshot): Value => attributes[name];
      const difference = this.inValue(plain.map(valueOf), compiled.map(valueOf), place, name);
      if (difference) return difference;
    }

    const counts = plain.map(({ children }) => children.length);
    // Where the number of children varies, only those that every plain visit had are compared.
    const end = allEqual(counts) ? counts[0] + 1 : Math.min(...counts);
    if (!allEqual(counts)) this.leftOut.push(`the last children of ${nameOf(place)}`);
    for (let index = 0; index < end; index++) {
      const [expected, found] = [plain, compiled].map((side) => side.map(({ children }) => children.at(index)));
      const [first] = expected;
      if (this.variesByItself(expected.map(kindOf), found.map(kindOf), place, CHILD)) continue;
      const alike = found.filter((node) => kindOf(node) === kindOf(first));
      if (alike.length === 0)
        return { where: `in ${nameOf(place)}`, plain: describeNode(first), compiled: describeNode(found[0]) };
      const difference = isElement(first)
        ? this.inElement(expected.filter(isElement), alike.filter(isElement), {
            selectors: [...place.selectors, selectorOf(first, plain[0].children)],
            tags: place.tags + kindOf(first),
          })
        : this.inValue(expected as Value[], alike as Value[], place, TEXT);
      if (difference) return difference;
    }
  }
}
