// Decides which components are steady: rendered again with equal props, they change nothing and run nothing visible.
// The app's own are proved from their source, a package's are looked up, and the user may vouch for either.
import { LAGGING } from '../../rules/contract.ts';
import { wrapperOf } from '../source/api.ts';
import { choicesOf, isFunction, lastNameOf, returnsOf, rootOf, unwrap } from '../source/ast.ts';
import { type File, memoize, quote } from '../source/file.ts';
import { mutationsOf } from '../source/mutations.ts';
import type { Node } from '../source/syntax.ts';
import type { SteadyOptions } from '../types.ts';
import { PURE_REACT_EXPORT } from './built-ins.ts';
import { staysUnchanged } from './constants.ts';
import type { Definition, Definitions, Written } from './definitions.ts';
import {
  isAmong,
  isInCatalogue,
  isListedAs,
  type PackageExport,
  packageNameOf,
  propsListedAs,
  selectorsListedFor,
} from './packages.ts';
import { isTrait, limitOf, type Proof, PROVED, unproved } from './proof.ts';
import { provePure, type Surroundings } from './pure-code.ts';
import { findWatchedTable } from './watched-tables.ts';

const ALWAYS_PRIMITIVE =
  /^((String|Numeric|Boolean|Null|BigInt|Template)Literal|(Unary|Binary)Expression|TsEnumDeclaration)$/;
const FIXED_ASSET = /\.(avif|gif|jpe?g|png|webp|module\.(s?css|sass|less))$/;

const isPrimitive = ({ source }: File, node: Node): boolean =>
  ALWAYS_PRIMITIVE.test(node.type) || /^process\.env\.\w+$/.test(source.textOf(node));

export class Steadiness implements Surroundings {
  readonly definitions: Definitions;
  readonly isOptedOut: Surroundings['isOptedOut'];
  private readonly vouched: SteadyOptions;
  private readonly homes = new Map<Node, File>();
  private readonly pureCode: (code: Node) => Proof | undefined;

  constructor(definitions: Definitions, vouched: SteadyOptions, isOptedOut: Surroundings['isOptedOut']) {
    this.definitions = definitions;
    this.vouched = vouched;
    this.isOptedOut = isOptedOut;
    this.pureCode = memoize(undefined, (code: Node) => provePure(this.homes.get(code)!, code, this));
  }

  /** For the name in a tag. */
  proveTag(file: File, name: Node): Proof {
    const { inner, wrappers } = this.definitions.unwrapped(file, name);
    const isOptedOut = inner?.kind === 'written' && this.isOptedOut(inner.file, inner.node);
    if (!isOptedOut && this.isVouchedFor(file, name, inner)) return PROVED;
    const at = name;
    // A comparator is the app's code, and would be given other props. A block's options add components.
    const withOptions = wrappers.find(({ call }) => call.arguments.length > 1);
    if (withOptions) return unproved(file, at, `gives ${withOptions.kind}() a second argument`);
    const proof = this.proveUnwrapped(file, at, inner);
    // Given lasting handlers, it would skip the renders that a trait asks for.
    const needsRenders = proof.unsteadyWith.some(isTrait) && wrappers.some(({ kind }) => kind === 'memo');
    return needsRenders ? unproved(file, at, 'is in memo(), around a component that is not always steady') : proof;
  }

  private proveUnwrapped(file: File, at: Node, inner: Definition): Proof {
    if (inner?.kind === 'package') return this.provePackageExport(file, at, inner, true);
    const isFunctionComponent =
      inner?.kind === 'written' && isFunction(inner.node) && inner.binding?.isTopLevel !== false;
    return isFunctionComponent
      ? this.proveCode(inner)
      : unproved(file, at, `renders ${quote(file, at)}, which is not a function in sight`);
  }

  /** For a name that steady code reads: it must hold the same in every render, and only pure functions. */
  proveValue(file: File, reference: Node): Proof {
    const definition = this.definitions.of(file, reference);
    const mayBeComponent = /^[A-Z]/.test(lastNameOf(reference) ?? '') && !this.isCalled(file, reference);
    if (mayBeComponent && !this.proveTag(file, reference).doubt) return this.proveTag(file, reference);
    if (FIXED_ASSET.test(file.bindings.of(reference)?.imported?.from ?? '')) return PROVED;
    if (definition?.kind === 'package') return this.provePackageExport(file, reference, definition, mayBeComponent);
    const mayChange = unproved(file, reference, `reads ${quote(file, reference)}, which may change`);
    if (definition?.kind !== 'written' || definition.binding?.isTopLevel === false) return mayChange;
    const { node } = definition;
    if (choicesOf(node).every((choice) => isPrimitive(definition.file, choice))) return PROVED;
    const proof = this.proveCode(definition);
    const isFixed = proof.doubt || this.holdsNoData(definition) || staysUnchanged(this.definitions, definition);
    if (isFixed) return proof;
    const { file: home, binding } = definition;
    const isTable = /^(Array|Object)Expression$/.test(node.type);
    if (!isTable || !binding || mutationsOf(binding, home).length) return mayChange;
    const watched = findWatchedTable(this.definitions.imports, definition);
    if (watched) return { unsteadyWith: [...proof.unsteadyWith, limitOf(watched)] };
    const constantName = binding.identifier.value;
    return { ...mayChange, doubt: { ...mayChange.doubt!, file: home, at: binding.identifier, constantName } };
  }

  /** Of a function or an expression alone, whatever is done to the variable that holds it. */
  proveCode({ file, node }: Pick<Written, 'file' | 'node'>): Proof {
    this.homes.set(node, file);
    return this.pureCode(node) ?? unproved(file, node, 'leads back to itself, or through too many others');
  }

  private isCalled({ bindings }: File, reference: Node): boolean {
    const { user, used } = bindings.userOf(reference);
    return user.type === 'CallExpression' && user.callee === used;
  }

  private holdsNoData({ file, node }: Written, depth = 0): boolean {
    if (node.type === 'NewExpression') return file.source.textOf(node.callee).startsWith('Intl.');
    if (node.type !== 'CallExpression') return isFunction(node) || /^(JSX|RegExp)/.test(node.type);
    const callee = this.definitions.of(file, node.callee);
    const isListed = callee?.kind === 'package' && (isListedAs('pureFactories', callee) || isListedAs('pure', callee));
    const returned = callee?.kind === 'written' && isFunction(callee.node) && depth < 3 ? returnsOf(callee.node) : [];
    const isText = (each: Node): boolean => this.holdsNoData({ ...(callee as Written), node: unwrap(each) }, depth + 1);
    return (
      isListed ||
      !!wrapperOf(file.bindings, node) ||
      (returned.length === 1 && returned[0].type === 'CallExpression' && isText(returned[0]))
    );
  }

  private isVouchedFor(file: File, name: Node, inner: Definition): boolean {
    const { packages = [], components } = this.vouched;
    const specifiers = [file.bindings.of(rootOf(name))?.imported?.from, inner?.kind === 'package' && inner.specifier];
    const isInPackage = (specifier: string): boolean =>
      packages.some((vouched) => specifier === vouched || specifier.startsWith(`${vouched}/`));
    const declaredName = inner?.kind === 'written' ? inner.binding?.identifier.value : undefined;
    const names = [file.source.textOf(name), declaredName, inner?.kind === 'package' && inner.name];
    return (
      specifiers.some((each) => each && isInPackage(each)) || names.some((each) => each && isAmong(components, each))
    );
  }

  private provePackageExport(file: File, at: Node, used: PackageExport, mayBeComponent: boolean): Proof {
    const { specifier, name } = used;
    const isOurs = /^(next-blocks|million)/.test(specifier);
    if (specifier === 'react' || isOurs) {
      const isPure = isOurs ? /^(block|macro)$/.test(name) : PURE_REACT_EXPORT.test(name.replace(/^default\./, ''));
      return isPure ? PROVED : unproved(file, at, `uses ${quote(file, at)}`);
    }
    const harmless = ['pure', 'pureFactories', 'elementHooks', 'steadyTables'] as const;
    if (harmless.some((list) => isListedAs(list, used))) return PROVED;
    const lagging = isListedAs('lagging', used) ? [LAGGING] : [];
    if (isListedAs('steady', used))
      return { unsteadyWith: [...propsListedAs('unsteadyWith', used), ...selectorsListedFor(used), ...lagging] };
    // What the catalogue leaves out of a package that it knows may well be unsteady.
    const canBeVouchedFor = mayBeComponent && !isInCatalogue(used);
    return unproved(
      file,
      at,
      `uses ${quote(file, at)} from ${specifier}`,
      canBeVouchedFor ? packageNameOf(specifier) : undefined,
    );
  }
}
