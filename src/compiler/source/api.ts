// Recognises this package's exports, and React's, by what they were imported as.
import type { Bindings } from './bindings.ts';
import type { CallExpression, Node } from './syntax.ts';

/** Outside auto mode, a file without this has nothing to compile, and nothing that a block must give way to. */
export const MENTIONS_US = /next-blocks|million\/react|Fragment\s[^<]*ref=|on(?:Mouse|Pointer)(?:Enter|Leave)/;
/**
 * In auto mode, a file matters if it has JSX, imports what may be an icon or one of the app's components, or calls an element's type.
 * Turbopack runs this too, so it must suit Rust's regex syntax.
 */
export const MAY_MATTER =
  /<\/|\/>|\.type\b\s*[(.]|import\s+(\*|[A-Z]|\{\s*[A-Z]|\{[^}]*,\s*[A-Z])[^'"]*['"]([.@~#]|lucide|react-icons)/;
export const MILLION_ENTRY = /^million\/react(-server)?$/;
const OUR_ENTRY = /^(next-blocks(\/million)?|million\/react(-server)?)$/;
const REACT = /^react$/;

export function isOurs(bindings: Bindings, node: Node, name: 'block' | 'For' | 'macro' | 'renderReact'): boolean {
  return bindings.isImport(node, OUR_ENTRY, name);
}

export function isReacts(bindings: Bindings, node: Node, name: RegExp | string): boolean {
  return bindings.isImport(node, REACT, name);
}

export function isMacroCall(bindings: Bindings, node: Node): boolean {
  return node.type === 'CallExpression' && isOurs(bindings, node.callee, 'macro');
}

export type Wrapper = 'block' | 'memo' | 'forwardRef';

export function wrapperOf(bindings: Bindings, { callee }: CallExpression): Wrapper | undefined {
  if (isOurs(bindings, callee, 'block')) return 'block';
  return (['memo', 'forwardRef'] as const).find((name) => isReacts(bindings, callee, name));
}
