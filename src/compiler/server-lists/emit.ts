// Writes the declarations. Only a page's own returns change: every other function stays as it was written.
import type { Output } from '../output/output.ts';
import type { Path } from '../prove/fixed-places.ts';
import { returnsOf } from '../source/ast.ts';
import type { Source } from '../source/parse.ts';
import type { Declarations } from './plan-server-lists.ts';

/** As `ListPath` in the contract. */
function textOf(source: Source, paths: Path[]): string {
  const texts = paths.map(({ index, content, inner }) => {
    const parts = [`${index}`];
    if (content.kind === 'host') parts.push(JSON.stringify(content.tag));
    else if (content.kind === 'fragment') parts.push('""');
    else if ('node' in content && content.node.type === 'JSXElement')
      parts.push(source.textOf(content.node.opening.name));
    if (inner.length) parts.push(textOf(source, inner));
    return `[${parts.join(', ')}]`;
  });
  return texts.join(', ');
}

export function emitServerLists(source: Source, output: Output, declarations: Declarations): void {
  const { page, paths, pure, links, importedPages } = declarations;

  function importHelper(name: string, entry: string): string {
    const local = output.uniqueName(name);
    output.declareFirst(`import { ${name} as ${local} } from 'next-blocks/internal/${entry}'; `);
    return local;
  }

  function calls(helper: string, argumentLists: string[]): string[] {
    const local = argumentLists.length && importHelper(helper, 'server-components');
    return argumentLists.map((list) => `${local}(${list});`);
  }

  if (page) {
    const packLists = importHelper('packLists', 'server-lists');
    const listPaths = output.hoistFunction('listPaths', '', `[${textOf(source, page.paths)}]`);
    for (const { span } of returnsOf(page.fn)) output.wrap(span, `${packLists}(`, `, ${listPaths}(), ${page.name})`);
  }
  const lists = [...paths].map(([name, each]) => `${name}, () => [${textOf(source, each)}]`);
  const statements = [
    ...calls('declarePure', pure),
    ...calls('declareLists', lists),
    ...calls('declareLink', links),
    ...calls('declareImported', importedPages),
  ];
  // Next takes this out of the browser's bundle, where it would keep unused components from being dropped.
  if (statements.length) output.declareLast(`if (typeof window === 'undefined') { ${statements.join(' ')} }`);
}
