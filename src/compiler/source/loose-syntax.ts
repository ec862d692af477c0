// A macro may hold any syntax, and SWC's published types miss several shapes that its parser gives.
// So this folder reads fields loosely.
import { childrenOf, type Located } from './ast.ts';
import type { File } from './file.ts';

export type Syntax = Located & Record<string, any>;

const TYPE_NODE =
  /^Ts(InterfaceDeclaration|TypeAliasDeclaration|IndexSignature|TypeAnnotation|TypeParameter\w+|ExpressionWithTypeArguments)$/;

const isOverload = (node: Syntax): boolean => node.type === 'FunctionDeclaration' && !node.body;

/** The children that exist at run time. */
export const runningChildrenOf = (node: Syntax): Syntax[] =>
  (childrenOf(node) as Syntax[]).filter(
    (child) => child !== node.typeAnnotation && !child.declare && !TYPE_NODE.test(child.type) && !isOverload(child),
  );

/** Property names and labels are identifiers too, but have no scope. */
export const isVariable = (node: Syntax): boolean => node.type === 'Identifier' && node.ctxt > 0;

/** Of a function of any kind: methods, accessors and constructors too. */
export const parameterListOf = (node: Syntax): Syntax[] | undefined => (node.function ?? node).params;

export const parentOf = ({ source }: File, node: Syntax): Syntax => source.parentOf(node) as Syntax;

export function ancestorsOf(file: File, node: Syntax): Syntax[] {
  const ancestors = [];
  for (let parent = parentOf(file, node); parent; parent = parentOf(file, parent)) ancestors.push(parent);
  return ancestors;
}
