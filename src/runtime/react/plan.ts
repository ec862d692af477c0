// One render of an island: what React is to render, and what the engine does if that render is committed.
import type { ReactNode } from 'react';
import type { HostNode } from '../dom/host.ts';
import { fillProps, type Props } from '../dom/shape.ts';
import { isWorthMounting } from './budget.ts';
import { invoke } from './call.ts';
import { calleeOf } from './callee.ts';
import { reportHandOver } from './dev-messages.ts';
import { type AnyElement, isElement, refOf } from './elements.ts';
import { delegate } from './events.ts';
import { Filled, withoutRootProps } from './filled.ts';
import { canBeRoot } from './limits.ts';
import { reconcileFilled, reconcileHost } from './reconcile.ts';
import { Scene } from './scene.ts';
import { toElements, withElementChildren } from './to-elements.ts';
import { refuse, withWork, type Work } from './work.ts';

export interface Plan {
  /** Absent when there is no root element to build an island on. */
  scene?: Scene;
  /** What React renders when the engine does not. */
  element?: ReactNode;
  rootProps?: Props;
  rootRef?: unknown;
  content?: HostNode;
  work?: Work;
}

/** An island may start at a wrapper component, such as a design system's table body. Its element is the root. */
function findRoot(work: Work, content: unknown): Filled | AnyElement {
  while (!(content instanceof Filled)) {
    if (!isElement(content)) refuse(content);
    if (typeof content.type === 'string') break;
    if (refOf(content) != null) refuse('ref');
    content = invoke(work, calleeOf(content.type) ?? refuse(content), content.props);
  }
  return content as Filled | AnyElement;
}

function planInside(work: Work, scene: Scene, root: Filled | AnyElement): Plan {
  const { children, ...rootProps } = root instanceof Filled ? fillProps(root.template.shape, root.values) : root.props;
  if (rootProps.dangerouslySetInnerHTML || rootProps.contentEditable) refuse('content that React does not manage');
  // Until there is a root, nothing is mounted that could be updated.
  const old = scene.root && scene.content;
  work.events = scene.events;
  const content =
    root instanceof Filled
      ? reconcileFilled(work, old, withoutRootProps(root))
      : reconcileHost(work, old, null, scene.tag, { children });
  for (const name of work.events) rootProps[name] = delegate(name, rootProps[name]);
  rootProps.dangerouslySetInnerHTML = scene.innerHtml;
  return { scene, rootProps, rootRef: root instanceof Filled ? undefined : refOf(root), content, work };
}

/**
 * Anything thrown sends the island to React: a refusal, a hook behind an innocent name, a promise, or a real error,
 * which React then meets itself and gives to the right boundary.
 */
export function planIsland(work: Work, content: unknown, committed: Scene | undefined): Plan {
  let root: Filled | AnyElement;
  try {
    root = withWork(work, () => findRoot(work, content));
  } catch {
    return { element: withElementChildren(content as AnyElement) };
  }
  const tag = root instanceof Filled ? root.template.shape.tag : (root.type as string);
  const scene = committed?.tag === tag && committed.key === root.key ? committed : new Scene(tag, root.key);
  if (!scene.isHandedOver && (scene === committed || canBeRoot(tag))) {
    try {
      const plan = withWork(work, () => planInside(work, scene, root));
      if (scene === committed) return plan;
      scene.content = plan.content;
      if (isWorthMounting(work.newElements)) return plan;
    } catch (cause) {
      if (process.env.NODE_ENV !== 'production') reportHandOver(tag, cause);
    }
  }
  return { scene, element: toElements(root) as ReactNode };
}
