// A form's fields and a table's cells name the same few components. One list for them all makes the bundle smaller.
import { contains } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { FunctionNode } from '../source/syntax.ts';
import { hasTypes, type TypeNames } from './tag-kinds.ts';

function join(all: TypeNames[]): TypeNames {
  return {
    steady: [...new Map(all.flatMap(({ steady }) => steady).map((type) => [type.name, type])).values()],
    passChildren: [...new Set(all.flatMap(({ passChildren }) => passChildren))],
    tables: [...new Set(all.flatMap(({ tables }) => tables))],
  };
}

/** Only within a top-level statement, so that a bundler can still drop an unused export with what it imports. */
export function joinTypes({ source }: File, functions: { fn: FunctionNode; types: TypeNames }[]): void {
  const withTypes = functions.filter(({ types }) => hasTypes(types));
  for (const statement of source.program.body) {
    const inside = withTypes.filter(({ fn }) => contains(statement, fn));
    const joined = join(inside.map(({ types }) => types));
    for (const shared of inside) shared.types = joined;
  }
}
