// On the server, writes markup with no slot or link in it as the string that React's renderer would make of it. What
// the rows have in common is worked out once, and no element is made.
import { type ElementType, Fragment } from 'react';
import { canBeRoot } from '../../../rules/react-only.ts';
import { VOID_TAG } from '../../../rules/void-tags.ts';
import { attributeWriter } from '../../html/attributes.ts';
import { escapeHtml } from '../../html/escape.ts';
import { dialect } from '../../react/react-version.ts';
import { CHOICE, type Column, ELEMENT, type Fields, LIST, type Props, SLOT, TUPLE } from '../columns.ts';
import { type Reader, readerOf, readFields } from './unpack.ts';

/** React has rules of its own for a first newline in these, and for the order of these attributes of a button. */
const SPECIAL_TAG = /^(listing|menuitem|pre)$/;
const SPECIAL_BUTTON_PROP = /^(name$|form[A-Z])/;

interface Output {
  /** Adjacent texts need a comment between them, or the parser would join them. */
  followsText: boolean;
}

function canWrite(column: Column): boolean {
  if (!Array.isArray(column)) return true;
  if (column[0] === ELEMENT) {
    const [, type, , props] = column;
    if (type === 'button' && Object.keys(props).some((name) => SPECIAL_BUTTON_PROP.test(name))) return false;
    return (typeof type === 'string' ? !SPECIAL_TAG.test(type) : type === Fragment) && canWrite(props.children);
  }
  const hasParts = column[0] === TUPLE || column[0] === LIST || column[0] === CHOICE;
  return hasParts ? (column as Column[]).every(canWrite) : column[0] !== SLOT;
}

function inTurn(writers: Reader<string>[]): Reader<string> {
  return () => {
    let html = '';
    for (let index = 0; index < writers.length; index++) html += writers[index]();
    return html;
  };
}

function writerOfText(column: Column, output: Output): Reader<string> {
  const read = readerOf(column);
  return () => {
    const value = read();
    if (value == null || value === '' || typeof value === 'boolean') return '';
    const separator = output.followsText ? '<!-- -->' : '';
    output.followsText = true;
    return separator + escapeHtml('' + value);
  };
}

function writerOfAttribute(tag: string, name: string, column: Column): Reader<string> {
  const [writeValue, read] = [attributeWriter(name, tag, dialect), readerOf(column)];
  const write = (value = read()): string => (value == null ? '' : writeValue(value));
  if (Array.isArray(column)) return write;
  const constant = write();
  return () => constant;
}

function writerOfHost(tag: string, { children, ...attributes }: Fields, output: Output): Reader<string> {
  const writeAttributes = inTurn(Object.entries(attributes).map((entry) => writerOfAttribute(tag, ...entry)));
  const writeInside = writerOf(children, output);
  const [opening, openingEnd, closing] = VOID_TAG.test(tag) ? [`<${tag}`, '/>', ''] : [`<${tag}`, '>', `</${tag}>`];
  return () => {
    output.followsText = false;
    const html = opening + writeAttributes() + openingEnd + writeInside() + closing;
    output.followsText = false;
    return html;
  };
}

function writerOf(column: Column, output: Output): Reader<string> {
  if (!Array.isArray(column)) return writerOfText(column, output);
  const writersFrom = (start: number): Reader<string>[] =>
    Array.from(column.slice(start) as Column[], (part) => writerOf(part, output));
  switch (column[0]) {
    case ELEMENT: {
      const [, type, , props] = column;
      return typeof type === 'string' ? writerOfHost(type, props, output) : writerOf(props.children, output);
    }
    case TUPLE:
      return inTurn(writersFrom(1));
    case LIST: {
      const [length, [item]] = [readerOf(column[1]), writersFrom(2)];
      return () => Array.from({ length: length() as number }, item).join('');
    }
    case CHOICE: {
      const [index, options] = [readerOf(column[1]), writersFrom(2)];
      return () => options[index() as number]();
    }
    default:
      return writerOfText(column, output);
  }
}

function read(type: ElementType, { children, ...attributes }: Fields): Reader<Props> | undefined {
  const isForHtml = typeof type === 'string' && canBeRoot(type) && !SPECIAL_TAG.test(type) && !VOID_TAG.test(type);
  if (!isForHtml || !Array.isArray(children) || !canWrite(children)) return undefined;
  const output: Output = { followsText: false };
  const [readProps, write] = [readFields(attributes), writerOf(children, output)];
  return () => {
    const props = readProps();
    output.followsText = false;
    props.dangerouslySetInnerHTML = { __html: write() };
    return props;
  };
}

export const readInsideAsHtml: typeof read | undefined = read;
