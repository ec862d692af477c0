// On the server, writes markup with no slot or link in it as the string that React's renderer would make of it. What
// the rows have in common is worked out once, and no element is made.
import { type ElementType, Fragment } from 'react';
import { canBeRoot } from '../../../rules/react-only.ts';
import { VOID_TAG } from '../../../rules/void-tags.ts';
import { isBlank } from '../../dom/text.ts';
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

function writeText(value: unknown, output: Output): string {
  if (isBlank(value)) return '';
  const separator = output.followsText ? '<!-- -->' : '';
  output.followsText = true;
  return separator + escapeHtml('' + value);
}

/** Joins all that is the same in every row beforehand. `followsText` is undefined wherever only a row can tell. */
function writerOf(root: Column, output: Output, followsText?: boolean): Reader<string> {
  const segments: [markup: string, write: Reader<string>][] = [];
  let markup = '';

  function add(write: Reader<string>): void {
    segments.push([markup, write]);
    markup = '';
  }

  function addContent(write: Reader<string>): void {
    const known = followsText;
    add(known === undefined ? write : () => ((output.followsText = known), write()));
    followsText = undefined;
  }

  function planHost(tag: string, { children, ...attributes }: Fields): void {
    markup += '<' + tag;
    for (const [name, column] of Object.entries(attributes)) {
      const [writeValue, readValue] = [attributeWriter(name, tag, dialect), readerOf(column)];
      const write = (value = readValue()): string => (value == null ? '' : writeValue(value));
      if (Array.isArray(column)) add(write);
      else markup += write();
    }
    followsText = false;
    if (VOID_TAG.test(tag)) return void (markup += '/>');
    markup += '>';
    plan(children);
    markup += `</${tag}>`;
    followsText = false;
  }

  function plan(column: Column): void {
    if (!Array.isArray(column)) {
      if (isBlank(column)) return;
      if (followsText === undefined) add(() => writeText(column, output));
      else markup += writeText(column, { followsText });
      followsText = true;
    } else if (column[0] === ELEMENT) {
      if (typeof column[1] === 'string') planHost(column[1], column[3]);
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
      const readText = readerOf(column);
      addContent(() => writeText(readText(), output));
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

function read(type: ElementType, { children, ...attributes }: Fields): Reader<Props> | undefined {
  const isForHtml = typeof type === 'string' && canBeRoot(type) && !SPECIAL_TAG.test(type) && !VOID_TAG.test(type);
  if (!isForHtml || !Array.isArray(children) || !canWrite(children)) return undefined;
  const [readProps, write] = [readFields(attributes), writerOf(children, { followsText: false }, false)];
  return () => {
    const props = readProps();
    props.dangerouslySetInnerHTML = { __html: write() };
    return props;
  };
}

export const readInsideAsHtml: typeof read | undefined = read;
