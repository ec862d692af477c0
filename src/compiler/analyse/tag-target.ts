// Says what a component's tag refers to.
import type { JSXElement } from '@swc/core';
import { isReacts, wrapperOf } from '../source/api.ts';
import { lastNameOf, type Node, unwrap } from '../source/ast.ts';
import { mayBeClientOnly } from './blocks/block-calls.ts';
import { type Component, type Components, resolve } from './components.ts';
import type { File } from '../source/file.ts';

export type TagTarget =
  /** React's own, or a context's provider: it needs React, and never looks at its children. */
  | { kind: 'built-in' }
  | { kind: 'local'; component: Component; isWrapped: boolean }
  /** Only the runtime can tell what it is. */
  | { kind: 'imported' }
  | { kind: 'dynamic' }
  | { kind: 'react-only' };

/** Published packages are never compiled. Others cannot be told from a path alias, so the runtime checks them. */
const KNOWN_PACKAGE =
  /^(next(\/|$|-(?!blocks))|react($|-)|lucide-react|radix-ui|framer-motion|motion\/|antd|recharts|@(radix-ui|mui|base-ui|headlessui|heroicons|tabler|chakra-ui|mantine)\/)/;

/** An app's own components of these names nearly always wrap a library's. Trying would ship the engine for nothing. */
const USUALLY_STATEFUL =
  /(Link|Image|Input|Checkbox)$|^(Accordion|AlertDialog|Avatar|Carousel|Collapsible|Combobox|Command|ContextMenu|Dialog|Drawer|DropdownMenu|Form|HoverCard|Menubar|NavigationMenu|Popover|RadioGroup|ScrollArea|Select|Sheet|Slider|Switch|Tabs|Toggle|Tooltip)(Content|Trigger|Item|Group|List|Menu|Fallback|Field|Provider)?$/;

export function rootOfName(name: Node): Node {
  return name.type === 'JSXMemberExpression' ? rootOfName(name.object) : name;
}

function isContext({ bindings }: File, name: Node): boolean {
  const context = name.type === 'JSXMemberExpression' && lastNameOf(name) === 'Provider' ? name.object : name;
  const { value } = bindings.of(context) ?? {};
  const call = value && unwrap(value);
  if (call?.type === 'CallExpression') return isReacts(bindings, call.callee as Node, 'createContext');
  return context !== name && (lastNameOf(context) ?? '').endsWith('Context');
}

export function targetOf(file: File, components: Components, { opening: { name } }: JSXElement): TagTarget {
  const { bindings } = file;
  if (isReacts(bindings, name, /^(Fragment|Suspense|StrictMode|Activity|Profiler)$/) || isContext(file, name)) {
    return { kind: 'built-in' };
  }
  const { end, calls } = resolve(file, name);
  const component = components.byFunction.get(end);
  if (calls.some((call) => wrapperOf(bindings, call) === 'block' && mayBeClientOnly(call)))
    return { kind: 'react-only' };
  if (component) {
    const isWrapped = calls.some((call) => wrapperOf(bindings, call) === 'memo' || call.arguments.length > 1);
    return { kind: 'local', component, isWrapped };
  }
  if (!bindings.of(rootOfName(name))?.isTopLevel) return { kind: 'dynamic' };
  const from = bindings.of(rootOfName(end))?.imported?.from;
  const needsReact = from === undefined || KNOWN_PACKAGE.test(from) || USUALLY_STATEFUL.test(lastNameOf(name)!);
  return { kind: needsReact ? 'react-only' : 'imported' };
}
