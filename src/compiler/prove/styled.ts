// Reads the components that CSS-in-JS libraries make.
import { unwrap } from '../source/ast.ts';
import type { Node } from '../source/syntax.ts';
import type { Definitions, Written } from './definitions.ts';
import { isListedAs } from './packages.ts';

/** What a `styled(Base)(…)`, `styled('td')(…)` or ``styled.td`…` `` renders: the base's name, or an element. */
export function styledBaseOf(definitions: Definitions, { file, node }: Written): Node | 'element' | undefined {
  if (node.type !== 'CallExpression' && node.type !== 'TaggedTemplateExpression') return undefined;
  const factory = unwrap(node.type === 'CallExpression' ? node.callee : node.tag);
  const isStyled = (name: Node): boolean => {
    const used = definitions.of(file, name);
    return used?.kind === 'package' && isListedAs('styled', used);
  };
  if (factory.type === 'MemberExpression') return isStyled(factory.object) ? 'element' : undefined;
  if (factory.type !== 'CallExpression' || !factory.arguments[0] || !isStyled(factory.callee)) return undefined;
  const base = unwrap(factory.arguments[0].expression);
  return base.type === 'StringLiteral' ? 'element' : base;
}
