// `load` and `error` do not bubble. React listens on each image that it makes, and from there takes the event up through
// the fibers above its target. So an island with images has React make one more, off the page, and gives that a copy of
// each event, with the true target.
import { createElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { isImageTag } from '../../rules/image-tags.ts';
import { nearestOwn } from '../dom/outside-changes.ts';
import { islandRoots } from './inner-targets.ts';

let holder: Element | undefined;
/** Events from between hydration and the render that follows it. */
const waiting: Event[] = [];

function passOnWaiting(): void {
  const relay = holder?.firstChild;
  if (relay) for (const copy of waiting.splice(0)) relay.dispatchEvent(copy);
}

function passOn({ type, target, currentTarget }: Event): void {
  const image = target as Element;
  const isOurs = islandRoots.has(currentTarget!) && nearestOwn(image, currentTarget as Node) === image;
  if (!isOurs || !isImageTag(image.localName) || !image.isConnected) return;
  waiting.push(Object.defineProperty(new Event(type), 'target', { value: image }));
  passOnWaiting();
}

export function listenToImages(root: Element): void {
  root.addEventListener('load', passOn, true);
  root.addEventListener('error', passOn, true);
}

export const imageRelay = (): ReactNode =>
  createPortal(createElement('img', { ref: passOnWaiting }), (holder ??= document.createElement('div')));

/** An image may have loaded while its render was waiting to be committed. Like React, this has it say so again. */
export function reloadImages(root: Element): void {
  for (const image of root.querySelectorAll('img')) {
    const name = image.hasAttribute('src') ? 'src' : 'srcset';
    if (image.complete && image.hasAttribute(name)) image.setAttribute(name, image.getAttribute(name)!);
  }
}
