// On the server, writes plain markup as the string that React's renderer would make of it, in a fraction of the time.
import type { ReactElement } from 'react';
import type { Props } from '../../dom/shape.ts';
import { VOID_TAG } from '../../dom/void-tags.ts';
import { attributeWriter } from '../../html/attributes.ts';
import { escapeHtml } from '../../html/escape.ts';
import { preloadImage } from '../../islands/preload-image.ts';
import { dialect } from '../../islands/react-version.ts';
import { isShown } from '../columns.ts';
import type { PlainInsideHook } from './unpack.ts';

/** React moves the preloads of the first ten images that it renders ahead of the page's scripts. */
const IMAGES_FOR_REACT = 10;

function create(): PlainInsideHook {
  let followsText = false;
  let images: Props[] = [];
  let imagesSeen = 0;

  function writeElement(tag: string, props: Props): string {
    let html = '<' + tag;
    for (const name in props) {
      if (name !== 'children' && props[name] != null) html += attributeWriter(name, tag, dialect)(props[name]);
    }
    if (tag === 'img' && props.loading !== 'lazy') images.push(props);
    const { children } = props;
    // The parser drops the first newline of these elements.
    const newline = (tag === 'pre' || tag === 'listing') && typeof children === 'string' && children[0] === '\n';
    followsText = false;
    html += children == null && VOID_TAG.test(tag) ? '/>' : `>${newline ? '\n' : ''}${write(children)}</${tag}>`;
    followsText = false;
    return html;
  }

  function write(node: unknown): string {
    if (!isShown(node) || (typeof node === 'bigint' && !dialect.showsBigInts)) return '';
    if (typeof node !== 'object') {
      const separator = followsText ? '<!-- -->' : '';
      followsText = true;
      return separator + escapeHtml('' + node);
    }
    if (!Array.isArray(node)) {
      const { type, props } = node as ReactElement<Props>;
      return typeof type === 'string' ? writeElement(type, props) : write(props.children);
    }
    let html = '';
    for (let index = 0; index < node.length; index++) html += write(node[index]);
    return html;
  }

  return (props) => {
    followsText = false;
    const html = write(props.children);
    if (images.length) {
      const [own, isEarly] = [images, imagesSeen < IMAGES_FOR_REACT];
      imagesSeen += own.length;
      images = [];
      if (isEarly) return props;
      own.forEach(preloadImage);
    }
    props.children = undefined;
    props.dangerouslySetInnerHTML = { __html: html };
    return props;
  };
}

export const createHtmlWriter: typeof create | undefined = create;
