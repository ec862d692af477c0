// One render of an island: what React is to render, and what the engine does if that render is committed.
import { cloneElement, type ReactNode } from 'react';
import { noticeOutsideChanges } from '../dom/outside-changes.ts';
import { fillProps, type Props } from '../dom/shape.ts';
import { invoke } from './reconcile/call-component.ts';
import { calleeOf } from './reconcile/callee.ts';
import { reportHandOver } from './development/messages.ts';
import { type AnyElement, isElement, refOf } from './reconcile/elements.ts';
import { delegate } from './events.ts';
import { Filled, withoutRootProps } from './templates/filled.ts';
import { canBeRoot } from '../../rules/react-only.ts';
import { reconcileFilled, reconcileHost } from './reconcile/reconcile.ts';
import { canProbe } from './root-probe.ts';
import { type EngineRender, IslandDom } from './island-dom.ts';
import { toReact } from './templates/to-elements.ts';
import { refuse, withPass, type RenderPass } from './reconcile/render-pass.ts';

export interface IslandRender {
  /** Absent when there is no root element to build an island on. */
  islandDom?: IslandDom;
  /** What React renders when the engine does not. */
  element?: ReactNode;
  rootRef?: unknown;
  byEngine?: EngineRender;
}

/** An island may start at a wrapper component, such as a design system's table body. Its element is the root. */
function findRoot(content: unknown): Filled | AnyElement {
  while (!(content instanceof Filled)) {
    if (!isElement(content)) refuse(content);
    if (typeof content.type === 'string') break;
    if (refOf(content) != null) refuse('ref');
    content = invoke(calleeOf(content.type) ?? refuse(content), content.props);
  }
  return content as Filled | AnyElement;
}

function renderInside(pass: RenderPass, islandDom: IslandDom, root: Filled | AnyElement): IslandRender {
  const { children, ...rootProps } = root instanceof Filled ? fillProps(root.template.shape, root.values) : root.props;
  if (rootProps.dangerouslySetInnerHTML || rootProps.contentEditable) refuse('content that React does not manage');
  // Until there is a root, nothing is mounted that could be updated.
  const old = islandDom.root && islandDom.content;
  pass.events = islandDom.events;
  pass.hasImages = islandDom.hasImages;
  noticeOutsideChanges();
  const content =
    root instanceof Filled
      ? reconcileFilled(pass, old, withoutRootProps(root))
      : reconcileHost(pass, old, null, islandDom.tag, { children });
  const hasOwnClick = !!rootProps.onClick;
  for (const name of pass.events) rootProps[name] = delegate(name, rootProps[name]);
  rootProps.dangerouslySetInnerHTML = islandDom.innerHtml;
  // React writes nothing for this prop. But a view transition cross-fades the page only if some prop has changed.
  rootProps.suppressContentEditableWarning = pass.writes.targets.length ? !islandDom.changeFlag : islandDom.changeFlag;
  const rootRef = root instanceof Filled ? undefined : refOf(root);
  return { islandDom, rootRef, byEngine: { pass, content, rootProps, hasOwnClick } };
}

/** A wrapper may put its children inside another component, so they become elements before it is called. */
export function rootForReact(pass: RenderPass, content: Filled | AnyElement): AnyElement {
  for (const task of pass.beforeHandOver) task();
  return findRoot(toReact(content)) as AnyElement;
}

/** Blanked, not dropped: once react-dom has met a dropped prop, V8 runs its updates at half the speed. */
function withBlankProps(root: AnyElement, { events }: IslandDom): AnyElement {
  const blanks: Props = { ref: refOf(root) ?? null };
  for (const name of [...events, 'dangerouslySetInnerHTML', 'suppressContentEditableWarning'])
    blanks[name] = root.props[name];
  return cloneElement(root, blanks);
}

/**
 * Anything thrown sends the island to React: a refusal, a promise, or a real error, which React then meets itself and
 * gives to the right boundary.
 */
export function renderIsland(
  pass: RenderPass,
  content: Filled | AnyElement,
  committed: IslandDom | undefined,
  needsFibers: boolean,
): IslandRender {
  let root: Filled | AnyElement;
  try {
    root = withPass(pass, () => findRoot(content));
  } catch {
    return { element: toReact(content) };
  }
  const tag = root instanceof Filled ? root.template.shape.tag : (root.type as string);
  const islandDom = committed?.tag === tag && committed.key === root.key ? committed : new IslandDom(tag, root.key);
  if (!needsFibers && !islandDom.isHandedOver && (islandDom === committed || (canBeRoot(tag) && canProbe()))) {
    try {
      const rendered = withPass(pass, () => renderInside(pass, islandDom, root));
      if (islandDom !== committed) islandDom.content = rendered.byEngine!.content;
      return rendered;
    } catch (cause) {
      if (process.env.NODE_ENV !== 'production') reportHandOver(tag, cause);
    }
  }
  let element = rootForReact(pass, content);
  if (islandDom.root) element = withBlankProps(element, islandDom);
  return { islandDom, element };
}
