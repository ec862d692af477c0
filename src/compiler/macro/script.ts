// Assembles a macro's expression and the declarations that it needs into one script.
import { transformSync } from '@swc/core';
import { contains } from '../source/ast.ts';
import { ancestorsOf, type File } from '../source/file.ts';
import type { Node } from '../source/syntax.ts';
import type { Dependencies } from './dependencies.ts';

const NESTED_MACRO = '__nextBlocksMacro';
/** The variable that holds the expression's value once the script has run. */
export const RESULT = '__nextBlocksResult';

const SCOPE = /^(Module|FunctionBody|(Block|Switch|For)Statement|TsModuleBlock)$/;

const stripTypes = (code: string): string =>
  transformSync(code, {
    swcrc: false,
    configFile: false,
    isModule: false,
    jsc: { parser: { syntax: 'typescript' }, target: 'esnext' },
  }).code;

export function scriptOf(file: File, expression: Node, needs: Dependencies, filename: string): string {
  const inSourceOrder = (nodes: Node[]): Node[] => nodes.toSorted((a, b) => a.span.start - b.span.start);

  function textOf(node: Node): string {
    let { start } = node.span;
    const upTo = (end: number): string => file.source.text.slice(start, end);
    let text = '';
    for (const callee of inSourceOrder(needs.macroCallees.filter((nested) => contains(node, nested)))) {
      if (callee.span.start < start) continue;
      text += upTo(callee.span.start) + NESTED_MACRO;
      start = callee.span.end;
    }
    return text + upTo(node.span.end);
  }

  // Every declaration is in a scope around the macro. One block for each keeps shadowed names apart.
  const blocks = new Map<Node, string>();
  const scopesOf = (node: Node): Node[] => ancestorsOf(file, node).filter(({ type }) => SCOPE.test(type));
  for (const scope of scopesOf(expression)) blocks.set(scope, '');
  for (const declaration of inSourceOrder(needs.declarations)) {
    const scope = scopesOf(declaration).find((candidate) => blocks.has(candidate))!;
    const keyword = declaration.type === 'VariableDeclarator' ? 'const ' : '';
    blocks.set(scope, `${blocks.get(scope)}${keyword}${textOf(declaration)};\n`);
  }

  let code = `${RESULT} = (${textOf(expression)});`;
  for (const block of blocks.values()) code = `{\n${block}${code}\n}`;
  code = `'use strict';\nlet ${RESULT};\nconst ${NESTED_MACRO} = (value) => value;\n${code}`;
  return /\.[cm]?tsx?$/.test(filename) ? stripTypes(code) : code;
}
