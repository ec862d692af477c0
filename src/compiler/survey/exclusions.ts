// Reasons to leave a whole file, or a whole component, as it is.
import { isDomTag } from '../../rules/dom-tags.ts';
import { FILE_START, type Finding } from '../diagnostics.ts';
import { bodyOf, hasDirective, headerOf, lastNameOf, walk } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import { findAttribute, hostTagOf } from '../source/jsx.ts';
import { otherThanReact, readJsxConfig } from '../source/jsx-runtime.ts';
import type { FunctionNode, Node } from '../source/syntax.ts';
import type { TransformOptions } from '../types.ts';
import type { Component, Components } from './components.ts';
import { findServerImport, routeRoleOf } from './next-routes.ts';

const IGNORE_COMMENT = /(?:\/\/|\/\*+)[\s*]*((?:blocks|million)-ignore)\b/;
const IGNORE_DIRECTIVE = 'use no blocks';
const JSX_PRAGMA = /(?:\/\/|\/\*)[\s*]*(@jsx(?:ImportSource)?[ \t]+([^\s*]+))/g;
const OTHER_RENDERER =
  /^(@react-three\/|@react-pdf\/|@pixi\/react|@react-email\/|@vercel\/og$|next\/og$|satori$|ink$|react-konva$|react-native($|-))/;

function ignoredBy(comments: string, statements: readonly Node[], at: Finding['at']): Finding | undefined {
  if (hasDirective(statements, IGNORE_DIRECTIVE)) return { code: 'ignored', at, culprit: `'${IGNORE_DIRECTIVE}'` };
  const comment = IGNORE_COMMENT.exec(comments);
  return comment ? { code: 'ignored', at, culprit: `// ${comment[1]}` } : undefined;
}

/** Another runtime may make anything of an element. A comment goes before the build's options, and those before tsconfig. */
function findOtherJsxRuntime({ source, path }: File, configured?: string): Finding | undefined {
  const pragmas = [...source.text.matchAll(JSX_PRAGMA)];
  const pragma = pragmas.find(([, , runtime]) => otherThanReact(runtime));
  if (pragma) return { code: 'rewritten-jsx', at: { span: { start: pragma.index } }, culprit: pragma[1] };
  if (pragmas.some(({ index }) => index < headerOf(source.text).length)) return undefined;
  const runtime = otherThanReact(configured ?? (path && readJsxConfig(path).runtime));
  return runtime
    ? { code: 'rewritten-jsx', at: FILE_START, culprit: `the app's JSX runtime is ${runtime}` }
    : undefined;
}

/** Holds even for `block()` and `<For>`. */
export function excludeFile(file: File, components: Components, jsxImportSource?: string): Finding | undefined {
  const { source } = file;
  const { body } = source.program;
  let header = headerOf(source.text);
  // A comment that touches a component at the very top of the file is that component's.
  const startsWithComponent = components.all.some(({ fn }) => fn.span.end <= body[0].span.end);
  if (startsWithComponent) header = /^[^]*\n[ \t\r]*\n/.exec(header)?.[0] ?? '';
  const afterDirectives = body.findIndex(({ type }) => type !== 'ExpressionStatement');
  if (afterDirectives > 0 && body[afterDirectives].type === 'ImportDeclaration') {
    header = source.text.slice(0, body[afterDirectives].span.start);
  }
  const renderer = source.all('ImportDeclaration').find((node) => OTHER_RENDERER.test(node.source.value));
  return (
    ignoredBy(header, body, FILE_START) ??
    findOtherJsxRuntime(file, jsxImportSource) ??
    (renderer && { code: 'not-dom', at: renderer, culprit: `the file imports ${renderer.source.value}` })
  );
}

export function excludeFileFromAuto(
  file: File,
  filename: string,
  nextRoutes?: TransformOptions['nextRoutes'],
): Finding | undefined {
  const { body } = file.source.program;
  const onServer = (culprit: string): Finding => ({ code: 'server-only', at: FILE_START, culprit });
  if (!body.some(({ type }) => /^(Import|Export)/.test(type))) return { code: 'commonjs-file', at: FILE_START };
  if (hasDirective(body, 'use client')) return undefined;
  if (hasDirective(body, 'use server')) return onServer("in a 'use server' file");
  const role = routeRoleOf({ filename, nextRoutes });
  if (role)
    return onServer(role === 'special' ? "in one of Next's special files" : "a page or layout without 'use client'");
  const serverImport = findServerImport(file);
  return serverImport ? onServer(`in a file that imports ${serverImport}`) : undefined;
}

function statementsOf(node: Node): Node[] | undefined {
  return node.type === 'Module' ? node.body : 'stmts' in node ? node.stmts : undefined;
}

/** The source from the end of the previous statement up to the component, or to a name that it is wrapped by. */
function textBefore({ source }: File, node: Node): string {
  let statement: Node = node;
  while (!statementsOf(source.parentOf(statement)!)) statement = source.parentOf(statement)!;
  const parent = source.parentOf(statement)!;
  const siblings = statementsOf(parent)!;
  const previous = siblings[siblings.indexOf(statement) - 1];
  return source.text.slice(previous?.span.end ?? (parent.type === 'Module' ? 0 : parent.span.start), node.span.start);
}

function findDirectCall({ bindings }: File, component: Component): Finding | undefined {
  for (const at of component.bindings.flatMap(({ references }) => references)) {
    const { user, used } = bindings.userOf(at);
    const isMapped = user.type === 'CallExpression' && /^(map|flatMap|from)$/.test(lastNameOf(user.callee) ?? '');
    const isCalled = user.type === 'CallExpression' && user.callee === used;
    const isApplied = user.type === 'MemberExpression' && /^(call|apply)$/.test(lastNameOf(user) ?? '');
    if (isMapped || isCalled || isApplied) return { code: 'called-as-function', at, culprit: component.name };
  }
}

function findForeignJsx(component: Component): Finding | undefined {
  let finding: Finding | undefined;
  walk(component.fn, (at) => {
    const tag = at.type === 'JSXElement' && hostTagOf(at);
    if (tag && !isDomTag(tag)) finding ??= { code: 'not-dom', at, culprit: `<${tag}> is not a DOM tag` };
    // It adds a class to every element in the function, so none may leave it.
    if (at.type === 'JSXElement' && tag === 'style' && findAttribute(at, 'jsx')) {
      finding ??= { code: 'rewritten-jsx', at: at, culprit: 'styled-jsx' };
    }
    return !finding;
  });
  return finding;
}

/** By a comment or a directive. */
export function findOptOut(file: File, fn: FunctionNode): Finding | undefined {
  const body = bodyOf(fn)!;
  const statements = statementsOf(body) ?? [];
  const opening = file.source.text.slice(body.span.start, statements[0]?.span.start ?? body.span.start);
  return ignoredBy(textBefore(file, fn) + opening, statements, fn);
}

export function excludeComponent(file: File, component: Component): Finding | undefined {
  const { fn } = component;
  const { async, generator } = fn.type === 'ClassMethod' ? fn.function : fn;
  return (
    findOptOut(file, fn) ??
    findForeignJsx(component) ??
    findDirectCall(file, component) ??
    (async || generator ? { code: 'server-only', at: fn, culprit: 'async' } : undefined)
  );
}
