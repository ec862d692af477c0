// Finds the summary for the name in a tag, through wrappers, contexts, styled components and the user's word.
import { isFunction, memberNameOf, rootOf, unwrap } from '../source/ast.ts';
import { type File, quote } from '../source/file.ts';
import type { Node } from '../source/syntax.ts';
import type { SteadyOptions } from '../types.ts';
import { isReactCall } from './callees.ts';
import type { Definition, Written } from './definitions.ts';
import { placingSummary, styledSummary, summaryOfPackage, vouchedSummary } from './package-summary.ts';
import { isAmong, isListedAs } from './packages.ts';
import { usesOfProp } from './props.ts';
import type { Prover } from './prover.ts';
import { areAmong, type Doubt, NO_LIMITS, type Summary, unknownSummary } from './summary.ts';
import { usesOfPattern } from './uses.ts';

export function isProvider(prover: Prover, file: File, name: Node): boolean {
  const isMember =
    (name.type === 'JSXMemberExpression' || name.type === 'MemberExpression') && memberNameOf(name) === 'Provider';
  const context = prover.definitions.of(file, isMember ? name.object : name);
  if (context?.kind !== 'written' || context.node.type !== 'CallExpression') return false;
  return isReactCall(prover.calleeOf(context.file, context.node), 'createContext');
}

/** Whether a `styled(Base)(…)`, `styled('td')(…)` or ``styled.td`…` `` hands its children to what only places them. */
function isPlacingStyled(prover: Prover, { file, node }: Written): boolean {
  if (node.type !== 'CallExpression' && node.type !== 'TaggedTemplateExpression') return false;
  const factory = unwrap(node.type === 'CallExpression' ? node.callee : node.tag);
  const isStyled = (name: Node): boolean => {
    const used = prover.definitions.of(file, name);
    return used?.kind === 'package' && isListedAs('styled', used);
  };
  if (factory.type === 'MemberExpression') return isStyled(factory.object);
  if (factory.type !== 'CallExpression' || !factory.arguments[0] || !isStyled(factory.callee)) return false;
  const base = unwrap(factory.arguments[0].expression);
  if (base.type === 'StringLiteral') return true;
  const found = prover.definitions.of(file, base);
  const isOtherStyled =
    found?.kind === 'written' &&
    found.file === file &&
    found.node.span.end < node.span.start &&
    isPlacingStyled(prover, found);
  return isOtherStyled || areAmong(prover.summaryOfTag(file, base).fatesOf('children'), 'placed', 'tested', 'rivalled');
}

function isVouchedFor(
  { packages = [], components }: SteadyOptions,
  file: File,
  name: Node,
  inner: Definition,
): boolean {
  const specifiers = [file.bindings.of(rootOf(name))?.imported?.from, inner?.kind === 'package' && inner.specifier];
  const isInPackage = (specifier: string): boolean =>
    packages.some((vouched) => specifier === vouched || specifier.startsWith(`${vouched}/`));
  const declaredName = inner?.kind === 'written' ? inner.binding?.identifier.value : undefined;
  const names = [file.source.textOf(name), declaredName, inner?.kind === 'package' && inner.name];
  return (
    specifiers.some((each) => each && isInPackage(each)) || names.some((each) => each && isAmong(components, each))
  );
}

/** React 18 reads these off the function, and any file can change them. */
function hasDefaultProps({ file, binding }: Written): boolean {
  const uses = binding ? usesOfPattern(file, binding.identifier) : [];
  return uses.some((use) => use.kind === 'written' && /^(defaultProps|contextTypes)$/.test(use.name ?? ''));
}

/** Its other parts are still proved only when they are read. */
const amend = (summary: Summary, changes: Partial<Summary>): Summary =>
  Object.create(summary, Object.getOwnPropertyDescriptors(changes));

function inMemo(summary: Summary, doubt: Doubt): Summary {
  return amend(summary, {
    // Given lasting handlers, it would skip the renders that its popup needs.
    get unsteadiness() {
      return summary.unsteadiness ?? (summary.unlessShown.length ? doubt : undefined);
    },
    fatesOf: (prop) => new Set([...summary.fatesOf(prop), 'memoised']),
  });
}

export function summariseTag(prover: Prover, file: File, name: Node): Summary {
  const quoted = quote(file, name);
  const doubt = (reason: string): Doubt => ({ file, at: name, reason });
  if (isProvider(prover, file, name)) return placingSummary(doubt(`renders ${quoted}, which provides a context`));
  const { inner, wrappers } = prover.definitions.unwrapped(file, name);
  const isVouched = isVouchedFor(prover.surroundings.vouched, file, name, inner);
  // A comparator is the app's code, and would be given other props. A block's options add components.
  const withOptions = wrappers.find(({ call }) => call.arguments.length > 1);
  if (withOptions) return unknownSummary(doubt(`gives ${withOptions.kind}() a second argument`));

  function summariseInner(): Summary {
    const limit = inner ? undefined : prover.definitions.limitAt(file, name);
    // The cause of a wrapper lies where it is made, however many files render it.
    const unseen =
      inner?.kind === 'written' && inner.node.type === 'CallExpression'
        ? {
            file: inner.file,
            at: inner.node,
            reason: `gets a component from ${quote(inner.file, inner.node.callee)}, which may do anything`,
          }
        : doubt(`renders ${quoted}, which is ${limit ?? 'not a function in sight'}`);
    if (inner?.kind !== 'written' || !isFunction(inner.node)) {
      const listed =
        inner?.kind === 'package' ? summaryOfPackage(inner, { file, at: name }, quoted) : unknownSummary(unseen);
      if (listed.unsteadiness && isVouched) return vouchedSummary(unseen);
      return inner?.kind === 'written' && isPlacingStyled(prover, inner) ? styledSummary(unseen) : listed;
    }
    if (prover.isInFunction(inner.file, inner.node))
      return unknownSummary(doubt(`makes ${quoted} anew in every render`));
    if (prover.surroundings.isOptedOut(inner.file, inner.node))
      return unknownSummary({ file: inner.file, at: inner.node, reason: 'is opted out' });
    const outer = prover.definitions.of(file, name) as Written;
    if (hasDefaultProps(inner) || hasDefaultProps(outer))
      return unknownSummary(doubt(`renders ${quoted}, which has \`defaultProps\``));
    const summary = prover.summaryOf(inner.file, inner.node);
    if (isVouched) return amend(summary, { ...NO_LIMITS, unsteadiness: undefined });
    // Equal props may come in another order, which only shows to code that takes them as a whole.
    const whole = usesOfProp(inner.file, inner.node, '').find(({ kind }) => kind === 'escapes');
    if (!whole) return summary;
    const takesAll = { file: inner.file, at: whole.at, reason: `takes ${quote(inner.file, whole.at)} as a whole` };
    return amend(summary, {
      get unsteadiness() {
        return summary.unsteadiness ?? takesAll;
      },
    });
  }

  const isInMemo = wrappers.some(({ kind }) => kind === 'memo');
  return isInMemo
    ? inMemo(summariseInner(), doubt('is in memo(), around a component that is not always steady'))
    : summariseInner();
}
