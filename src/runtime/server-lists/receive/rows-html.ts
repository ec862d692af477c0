// On the server, writes plain markup as the string that React's renderer would make of it. What the rows have in common
// is written once, and no element is made.
import type { Props } from '../../dom/shape.ts';
import { VOID_TAG } from '../../../rules/void-tags.ts';
import { attributeWriter } from '../../html/attributes.ts';
import { escapeHtml } from '../../html/escape.ts';
import { preloadImage } from '../../react/preload-image.ts';
import { dialect } from '../../react/react-version.ts';
import { CHOICE, type Column, ELEMENT, type Fields, LIST, TUPLE } from '../columns.ts';
import { isShown } from '../is-shown.ts';
import { type PlainInsideHook, type Reader, readerOf, readFields } from './unpack.ts';

/** React moves the preloads of the first ten images that it renders ahead of the page's scripts. */
const IMAGES_FOR_REACT = 10;

interface Output {
  /** Adjacent texts need a comment between them, or the parser would join them. */
  followsText: boolean;
  /** Those in the last row that may load at once. */
  images: Props[];
}

const hasText = (value: unknown): boolean => isShown(value) && (dialect.showsBigInts || typeof value !== 'bigint');

function writeText(value: unknown, output: Output): string {
  if (!hasText(value)) return '';
  const separator = output.followsText ? '<!-- -->' : '';
  output.followsText = true;
  return separator + escapeHtml('' + value);
}

/** `startsAfterText` is undefined if only the row can tell. */
function writerOf(root: Column, output: Output, startsAfterText?: boolean): Reader<string> {
  const segments: [markup: string, write: Reader<string>][] = [];
  let markup = '';
  let followsText = startsAfterText;

  function add(write: Reader<string>): void {
    segments.push([markup, write]);
    markup = '';
  }

  function addContent(write: Reader<string>): void {
    const known = followsText;
    add(known === undefined ? write : () => ((output.followsText = known), write()));
    followsText = undefined;
  }

  function planElement(tag: string, { children, ...attributes }: Fields): void {
    markup += '<' + tag;
    for (const [name, column] of Object.entries(attributes)) {
      const [writeValue, read] = [attributeWriter(name, tag, dialect), readerOf(column)];
      const write = (): string => {
        const value = read();
        return value == null ? '' : writeValue(value);
      };
      if (Array.isArray(column)) add(write);
      else markup += write();
    }
    if (tag === 'img' && attributes.loading !== 'lazy') {
      const read = readFields(attributes);
      add(() => (output.images.push(read()), ''));
    }
    followsText = false;
    if (VOID_TAG.test(tag)) return void (markup += '/>');
    markup += '>';
    if (tag === 'pre' || tag === 'listing') {
      const read = readerOf(children);
      // The parser drops their first newline.
      add((text = read()) => (typeof text === 'string' && text[0] === '\n' ? '\n' : ''));
    }
    plan(children);
    markup += `</${tag}>`;
    followsText = false;
  }

  function plan(column: Column): void {
    if (!Array.isArray(column)) {
      if (!hasText(column)) return;
      if (followsText === undefined) addContent(() => writeText(column, output));
      else markup += writeText(column, { followsText, images: [] });
      followsText = true;
    } else if (column[0] === ELEMENT) {
      if (typeof column[1] === 'string') planElement(column[1], column[3]);
      else plan(column[3].children);
    } else if (column[0] === TUPLE) {
      for (const item of column.slice(1)) plan(item as Column);
    } else if (column[0] === LIST) {
      const [length, item] = [readerOf(column[1]), writerOf(column[2], output)];
      addContent(() => Array.from({ length: length() as number }, item).join(''));
    } else if (column[0] === CHOICE) {
      const index = readerOf(column[1]);
      const options = Array.from(column.slice(2) as Column[], (option) => writerOf(option, output, followsText));
      addContent(() => options[index() as number]());
    } else {
      const read = readerOf(column);
      addContent(() => writeText(read(), output));
    }
  }

  plan(root);
  return () => {
    let html = '';
    for (let index = 0; index < segments.length; index++) html += segments[index][0] + segments[index][1]();
    if (followsText !== undefined) output.followsText = followsText;
    return html + markup;
  };
}

function create(): PlainInsideHook {
  const output: Output = { followsText: false, images: [] };
  let imagesSeen = 0;
  return ({ children, ...attributes }) => {
    const [readProps, write] = [readFields(attributes), writerOf(children, output, false)];
    let readChildren: Reader | undefined;
    let rowsSkipped = 0;
    return () => {
      const [props, html] = [readProps(), write()];
      const isEarly = output.images.length > 0 && imagesSeen < IMAGES_FOR_REACT;
      imagesSeen += output.images.length;
      if (isEarly) {
        readChildren ??= readerOf(children);
        for (; rowsSkipped; rowsSkipped--) readChildren();
        props.children = readChildren();
      } else {
        rowsSkipped++;
        output.images.forEach(preloadImage);
        props.dangerouslySetInnerHTML = { __html: html };
      }
      output.images.length = 0;
      return props;
    };
  };
}

export const createHtmlWriter: typeof create | undefined = create;
