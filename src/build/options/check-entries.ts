// Refuses an entry of the right type that cannot mean what its writer meant, such as a RegExp in quotes.
import type { BlocksOptions } from './options.ts';

export type EntryKind = 'package' | 'component' | 'file';

export interface Entry {
  /** As a path in the options, such as `auto.skip`. */
  option: string;
  kind: EntryKind;
  pattern: string | RegExp;
}

const PACKAGE = /^@?[\w~][\w.~-]*(\/[\w~][\w.~-]*)*$/;
const COMPONENT = /^[\p{ID_Start}_$][\p{ID_Continue}$]*(\.[\p{ID_Continue}$]+)*$/u;
/** An absolute path also starts with a slash, so there it takes some of a RegExp's syntax to tell. */
const PATH_REGEXP = /^\/(\^.*|.*\$|.*(\\|\|).*)\/[dgimsuvy]*$/;

const isBalanced = (glob: string): boolean =>
  ['{}', '[]', '()'].every(([open, close]) => {
    const unescaped = glob.replace(/\\[[\]{}()]/g, '');
    return unescaped.split(open).length === unescaped.split(close).length;
  });

const unquote = (text: string): string => `is a RegExp in quotes. Write it without them: ${text}`;

const PROBLEMS: Readonly<Record<EntryKind, (text: string) => string | false>> = {
  package: (text) =>
    !PACKAGE.test(text) &&
    (PACKAGE.test(text.replace(/\/$/, ''))
      ? 'ends in a slash. Take that off.'
      : "is not a package's name. Name each package as it is imported, such as '@acme/icons'."),
  component: (text) =>
    !COMPONENT.test(text) &&
    (/^\/.+\/[a-z]*$/.test(text)
      ? unquote(text)
      : "is not a component's name. Give a name such as 'Price', or a RegExp such as /Price$/."),
  file: (text) => (PATH_REGEXP.test(text) ? unquote(text) : !isBalanced(text) && 'has a bracket with no partner.'),
};

export function entriesOf({ auto, steady, filter }: BlocksOptions): Entry[] {
  const lists = [
    ['auto.skip', 'component', typeof auto === 'object' ? auto.skip : undefined],
    ['steady.packages', 'package', steady?.packages],
    ['steady.components', 'component', steady?.components],
    ['filter.include', 'file', filter?.include],
    ['filter.exclude', 'file', filter?.exclude],
  ] as const;
  return lists.flatMap(([option, kind, patterns]) =>
    [patterns ?? []].flat().map((pattern) => ({ option, kind, pattern })),
  );
}

export const describeEntry = ({ option, pattern }: Entry): string =>
  `${typeof pattern === 'string' ? `'${pattern}'` : pattern} in options.${option}`;

export function checkEntries(options: BlocksOptions): void {
  for (const entry of entriesOf(options)) {
    const problem = typeof entry.pattern === 'string' && PROBLEMS[entry.kind](entry.pattern);
    if (problem) throw new TypeError(`[next-blocks] ${describeEntry(entry)} ${problem}`);
  }
}
