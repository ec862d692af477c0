// Finds where the compiled page differs from the plain one. A place counts only if every plain visit agrees on it and
// no compiled visit does, so what changes by itself, such as a clock or a random id, is not blamed on the compiler.
import type { ElementSnapshot, NodeSnapshot } from './snapshot.ts';

export interface Difference {
  where: string;
  plain: string;
  compiled: string;
}

const CONTEXT = 40;

const isElement = (node: NodeSnapshot | undefined): node is ElementSnapshot => typeof node === 'object';
const kindOf = (node: NodeSnapshot | undefined): string => (isElement(node) ? `<${node.tag}>` : typeof node);
const textOf = (node: NodeSnapshot): string => (isElement(node) ? node.children.map(textOf).join('') : node);
const allEqual = (values: readonly unknown[]): boolean => new Set(values).size === 1;

/** A quotation of the text, around where it parts from the other. */
function excerpt(text: string | undefined, other = ''): string {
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

export class PageComparison {
  /** Places that differ between plain visits, and so could not be compared. */
  varyingPlaces = 0;
  readonly difference?: Difference;

  constructor(plain: readonly ElementSnapshot[], compiled: readonly ElementSnapshot[]) {
    this.difference = this.inElement(plain, compiled, []);
  }

  private inValue(
    plain: (string | undefined)[],
    compiled: (string | undefined)[],
    where: string,
  ): Difference | undefined {
    if (!allEqual(plain)) this.varyingPlaces++;
    else if (!compiled.includes(plain[0])) {
      return { where, plain: excerpt(plain[0], compiled[0]), compiled: excerpt(compiled[0], plain[0]) };
    }
  }

  private inElement(
    plain: readonly ElementSnapshot[],
    compiled: readonly ElementSnapshot[],
    path: string[],
  ): Difference | undefined {
    const where = `${path.length > 5 ? '… ' : ''}${path.slice(-5).join(' > ') || 'the page'}`;
    for (const name of new Set([...plain, ...compiled].flatMap(({ attributes }) => Object.keys(attributes)))) {
      const valueOf = ({ attributes }: ElementSnapshot): string | undefined => attributes[name];
      const difference = this.inValue(plain.map(valueOf), compiled.map(valueOf), `${name} of ${where}`);
      if (difference) return difference;
    }

    const counts = plain.map(({ children }) => children.length);
    // Where the number of children varies, only those that every plain visit had are compared.
    const end = allEqual(counts) ? counts[0] + 1 : Math.min(...counts);
    if (!allEqual(counts)) this.varyingPlaces++;
    for (let index = 0; index < end; index++) {
      const [expected, found] = [plain, compiled].map((side) => side.map(({ children }) => children.at(index)));
      const [first] = expected;
      if (!allEqual(expected.map(kindOf))) {
        this.varyingPlaces++;
        continue;
      }
      const alike = found.filter((node) => kindOf(node) === kindOf(first));
      if (alike.length === 0)
        return { where: `in ${where}`, plain: describeNode(first), compiled: describeNode(found[0]) };
      const difference = isElement(first)
        ? this.inElement(expected.filter(isElement), alike.filter(isElement), [
            ...path,
            selectorOf(first, plain[0].children),
          ])
        : this.inValue(expected as string[], alike as string[], `text of ${where}`);
      if (difference) return difference;
    }
  }
}

/** Each argument holds the messages of each visit. */
export function findConsoleDifference(
  plain: readonly string[][],
  compiled: readonly string[][],
): Difference | undefined {
  // A message that holds a time or a count is the same message whatever the number, if plain's number varies too.
  const shapeOf = (message: string): string => message.replace(/\d+/g, '0');
  const varying = new Set(
    plain
      .flat()
      .filter((message) => !plain.every((visit) => visit.includes(message)))
      .map(shapeOf),
  );
  const isAlike = (message: string) => (other: string) => shapeOf(other) === shapeOf(message);
  const where = 'the console';

  for (const message of plain[0]) {
    if (varying.has(shapeOf(message)) || compiled.some((visit) => visit.includes(message))) continue;
    const instead = compiled[0].find((other) => !plain[0].includes(other));
    return { where, plain: excerpt(message, instead), compiled: excerpt(instead, message) };
  }
  const added = compiled[0].find(
    (message) => !plain.flat().some(isAlike(message)) && compiled.every((visit) => visit.some(isAlike(message))),
  );
  return added === undefined
    ? undefined
    : { where, plain: 'nothing', compiled: excerpt(added, added.slice(0, CONTEXT)) };
}
