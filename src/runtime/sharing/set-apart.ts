// A popup's content is mostly not on the page, so comparing it is wasted. It goes round the popup, through a context,
// to a reader that exists only while the popup is open. What is left of the popup can then be equal, and skipped.
import { cloneElement, createContext, type ReactElement, type ReactNode, useContext } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { PopupSite } from '../../rules/contract.ts';
import { knownTypes } from './known-types.ts';
import { isSharing, useShared } from './shared.ts';

type Parent = ReactElement<{ children?: ReactNode }>;

/** A context for each place in the source, as a wrapper may hold a popup of its own around the reader. */
function createChannel(): NonNullable<PopupSite['channel']> {
  const context = createContext<ReactNode>(null);
  const Reader = (): ReactNode => useShared(useContext(context));
  knownTypes.set(Reader, []).set(context.Provider, null);
  return [context.Provider, jsx(Reader, {})];
}

export function setApart(popup: Parent, site: PopupSite, args?: ArrayLike<object | undefined>): ReactNode {
  if (!isSharing(args)) return popup;
  const [Provider, reader] = (site.channel ??= createChannel());
  let content: ReactNode;

  function withReader(element: Parent, [index, ...path]: number[]): Parent {
    content = element.props.children;
    if (index === undefined) return cloneElement(element, undefined, reader);
    const children = [content].flat();
    children[index] = withReader(children[index] as Parent, path);
    return cloneElement(element, undefined, ...children);
  }

  return jsx(Provider, { children: withReader(popup, site()), value: content }, popup.key ?? undefined);
}
