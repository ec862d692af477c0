// Checks an element that the compiler did not see whole, such as one with spread props.
import type { Props } from '../dom/shape.ts';
import { VOID_TAG } from '../dom/tags.ts';
import { isDelegatedEvent, isReactOnlyProp, isReactOnlyTag } from './limits.ts';
import { listenTo, refuse, type Work } from './work.ts';

type Kind = 'plain' | 'event' | 'void' | 'react';

/** Names repeat so often that the regular expressions would show in a profile. */
function remembered(classify: (name: string) => Kind): (name: string) => Kind {
  const kinds = new Map<string, Kind>();
  return (name) => kinds.get(name) ?? kinds.set(name, classify(name)).get(name)!;
}

const kindOfTag = remembered((tag) => (isReactOnlyTag(tag) ? 'react' : VOID_TAG.test(tag) ? 'void' : 'plain'));
const kindOfProp = remembered((name) => (isDelegatedEvent(name) ? 'event' : isReactOnlyProp(name) ? 'react' : 'plain'));

export function checkHost(work: Work, tag: string, props: Props, previous: Props | undefined): void {
  if (previous?.children == null) {
    const kind = kindOfTag(tag);
    if (kind === 'react' || (kind === 'void' && props.children != null)) refuse(`<${tag}>`);
  }
  for (const name in props) {
    const value = props[name];
    if (name === 'children' || value == null || value === previous?.[name]) continue;
    const kind = kindOfProp(name);
    if (kind === 'event') listenTo(work, name);
    else if (kind === 'react') refuse(name);
  }
}
