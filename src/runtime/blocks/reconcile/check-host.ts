// Checks an element that the compiler did not see whole, such as one with spread props.
import { cachedByName } from '../../../rules/names.ts';
import type { Props } from '../../dom/shape.ts';
import { VOID_TAG } from '../../../rules/void-tags.ts';
import { isDelegatedEvent, isReactOnlyProp, isReactOnlyTag } from '../../../rules/react-only.ts';
import { listenTo, refuse, type RenderPass } from './render-pass.ts';

type Kind = 'plain' | 'event' | 'void' | 'react';

// Names repeat so often that looking each up in several tables would show in a profile.
const kindOfTag = /* @__PURE__ */ cachedByName<Kind>((tag) =>
  isReactOnlyTag(tag) ? 'react' : VOID_TAG.test(tag) ? 'void' : 'plain',
);
const kindOfProp = /* @__PURE__ */ cachedByName<Kind>((name) =>
  isDelegatedEvent(name) ? 'event' : isReactOnlyProp(name) ? 'react' : 'plain',
);

export function checkTag(tag: string, { children }: Props): void {
  const kind = kindOfTag(tag);
  if (kind === 'react' || (kind === 'void' && children != null)) refuse(`<${tag}>`);
}

/** Returns whether an attribute may need writing. */
export function checkProps(pass: RenderPass, props: Props, previous: Props | undefined): boolean {
  let hasChanged = false;
  let count = 0;
  for (const name in props) {
    const value = props[name];
    if (name === 'children' || value === undefined) continue;
    const old = previous?.[name];
    count++;
    if (value === old || (typeof value === 'function' && typeof old === 'function')) continue;
    hasChanged = true;
    if (value === null) continue;
    const kind = kindOfProp(name);
    if (kind === 'event') listenTo(pass, name);
    else if (kind === 'react') refuse(name);
  }
  for (const name in previous) if (name !== 'children' && previous[name] !== undefined) count--;
  return hasChanged || count !== 0;
}
