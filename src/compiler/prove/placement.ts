// Proves that a component only puts a prop on the page: it neither keeps it nor compares it with an earlier one. Such a
// component cannot tell whether its children, or the results of its render prop, are shared.
import { isReacts } from '../source/api.ts';
import { isFunction, lastNameOf, parametersOf, walk } from '../source/ast.ts';
import { ancestorsOf, type File } from '../source/file.ts';
import { hostTagOf, nameOf } from '../source/jsx.ts';
import type { FunctionNode, JSXElement, Node } from '../source/syntax.ts';
import { propertyNameOf, type Written } from './definitions.ts';
import { isListedAs, propsListedAs } from './packages.ts';
import type { Steadiness } from './steadiness.ts';
import { styledBaseOf } from './styled.ts';
import { tagChoicesOf } from './tag-choices.ts';

/** `children`: elements. `render`: a function that a library's component calls. */
interface Prop {
  name: string;
  holds: 'children' | 'render';
}

const CHILDREN: Prop = { name: 'children', holds: 'children' };
const MAX_DEPTH = 20;

export class Placement {
  private readonly steadiness: Steadiness;
  private readonly answers = new Map<Node, Map<string, boolean>>();
  private depth = 0;

  constructor(steadiness: Steadiness) {
    this.steadiness = steadiness;
  }

  passesChildren(file: File, name: Node): boolean {
    return this.places(file, name, CHILDREN);
  }

  /** Whether the tag calls that prop while it renders, and only places what comes back. */
  rendersResultOf(file: File, name: Node, prop: string): boolean {
    return this.places(file, name, { name: prop, holds: 'render' });
  }

  /** React's own components, and a context's provider. */
  isBuiltIn(file: File, name: Node): boolean {
    if (isReacts(file.bindings, name, /^(Fragment|Suspense|StrictMode|Activity|Profiler)$/)) return true;
    const isProvider = name.type === 'JSXMemberExpression' && lastNameOf(name) === 'Provider';
    const context = this.steadiness.definitions.of(file, isProvider ? name.object : name);
    if (context?.kind !== 'written' || context.node.type !== 'CallExpression') return false;
    return isReacts(context.file.bindings, context.node.callee, 'createContext');
  }

  private places(file: File, name: Node, prop: Prop): boolean {
    const isChildren = prop.holds === 'children';
    if (this.isBuiltIn(file, name)) return isChildren;
    const { inner, wrappers } = this.steadiness.definitions.unwrapped(file, name);
    // `memo` compares.
    if (wrappers.some(({ kind, call }) => kind === 'memo' || call.arguments.length > 1)) return false;
    if (inner?.kind === 'package') {
      if (!isChildren) return propsListedAs('renderProps', inner).includes(prop.name);
      return isListedAs('passChildren', inner) || !this.steadiness.proveTag(file, name).doubt;
    }
    if (inner?.kind !== 'written' || this.depth > MAX_DEPTH) return false;
    const answers = this.answers.get(inner.node) ?? this.answers.set(inner.node, new Map()).get(inner.node)!;
    const id = `${prop.holds} ${prop.name}`;
    if (!answers.has(id)) {
      answers.set(id, false);
      this.depth++;
      answers.set(id, this.definitionPlaces(inner, prop));
      this.depth--;
    }
    return answers.get(id)!;
  }

  private definitionPlaces(definition: Written, prop: Prop): boolean {
    const { file, node } = definition;
    if (isFunction(node)) return !this.steadiness.isOptedOut(file, node) && this.follow(file, node, prop);
    const base = prop.holds === 'children' && styledBaseOf(this.steadiness.definitions, definition);
    return base === 'element' || (!!base && this.places(file, base, prop));
  }

  private elementPlaces(file: File, element: JSXElement, prop: Prop): boolean {
    if (hostTagOf(element)) return prop.holds === 'children';
    return tagChoicesOf(file, element.opening.name).every((choice) =>
      choice.kind === 'host'
        ? prop.holds === 'children'
        : choice.kind === 'named' && this.places(file, choice.node, prop),
    );
  }

  private follow(file: File, fn: FunctionNode, prop: Prop): boolean {
    const { source, bindings } = file;
    const seen = new Set<Node>();
    let isUsed = false;

    const allUses = (name: Node, check: (reference: Node) => boolean): boolean => {
      const binding = bindings.of(name);
      return !!binding && !binding.isReassigned && binding.references.every(check);
    };
    const isInRender = (node: Node): boolean => ancestorsOf(file, node).find(isFunction) === fn;

    /** The element takes the prop. One that holds children must then be placed itself. */
    const isGivenTo = (element: JSXElement, given: Prop): boolean =>
      (isUsed = this.elementPlaces(file, element, given)) && (given.holds === 'render' || isPlaced(element));

    function isPlaced(value: Node): boolean {
      if (seen.has(value)) return true;
      seen.add(value);
      const { user, used } = bindings.userOf(value);
      const isChild = prop.holds === 'children';
      if (!isInRender(value)) return false;
      switch (user.type) {
        case 'JSXExpressionContainer': {
          const holder = source.parentOf(user)!;
          if (holder.type !== 'JSXAttribute') return isPlaced(user);
          const element = source.parentOf(source.parentOf(holder)!) as JSXElement;
          return (!isChild || nameOf(holder) === 'children') && isGivenTo(element, { ...prop, name: nameOf(holder) });
        }
        case 'JSXElement':
          return isGivenTo(user, { ...prop, name: 'children' });
        case 'JSXFragment':
          return isChild && (isUsed = isPlaced(user));
        case 'ConditionalExpression':
          return user.test === used || isPlaced(user);
        case 'BinaryExpression':
          return (user.operator === '&&' && user.left === used) || (/[&|?]/.test(user.operator) && isPlaced(user));
        case 'UnaryExpression':
        case 'IfStatement':
          return true;
        case 'VariableDeclarator':
          return allUses(user.id, isPlaced);
        default:
          return isChild && (isUsed = user.type === 'ReturnStatement' || user === fn);
      }
    }

    function isForwarded(props: Node): boolean {
      const { user, used } = bindings.userOf(props);
      if (user.type === 'VariableDeclarator') return isTakenApart(user.id);
      if (user.type === 'MemberExpression' && user.object === used) {
        return lastNameOf(user) === prop.name ? isPlaced(user) : lastNameOf(user) !== undefined;
      }
      const opening = source.parentOf(user)!;
      const isSpread = user.type === 'SpreadElement' && opening.type === 'JSXOpeningElement' && isInRender(user);
      if (!isSpread) return false;
      const element = source.parentOf(opening) as JSXElement;
      return isGivenTo(element, prop);
    }

    function isTakenApart(pattern: Node): boolean {
      if (pattern.type === 'AssignmentPattern') return isTakenApart(pattern.left);
      if (pattern.type !== 'ObjectPattern') return allUses(pattern, isForwarded);
      for (const property of pattern.properties) {
        if (property.type === 'RestElement') return allUses(property.argument, isForwarded);
        const name = propertyNameOf(property.key);
        if (name === undefined) return false;
        if (name === prop.name)
          return allUses(property.type === 'KeyValuePatternProperty' ? property.value : property.key, isPlaced);
      }
      return false;
    }

    let readsArguments = false;
    walk(fn, (node) => void (readsArguments ||= node.type === 'Identifier' && node.value === 'arguments'));
    const [props] = parametersOf(fn);
    return !!props && !readsArguments && isTakenApart(props) && isUsed;
  }
}
