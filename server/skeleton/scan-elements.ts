// The scanner's steps inside an element. What no element may hold puts the scan in doubt, and ends the element.
import { ELEMENTS, XML_ELEMENTS } from '../language/elements';
import type { Language } from '../language/language';
import { mark, type RawScan } from './scan';
import { type Frame, frameFor, isElement } from './scan-state';

/** What these steps share with the scanner. */
export interface Cursor {
  readonly language: Language;
  readonly text: string;
  readonly frames: Frame[];
  readonly raw: RawScan;
  at: number;
  lexemeStart: number;
}

const IN_TAG = /[{}()[\];"'`<>]|\/[>/*]?/g;
const TEXT_END = /[{}<>]/g;
/** In XML a `>` is text, and so is a doubled brace, which the search passes over. */
const XML_TEXT_END = /\{\{|[{<]/g;
const BLANK = /\s*/y;

/** Reads a start tag up to its end, a value or a comment. False if the chunk ends first. */
export function readStartTag(cursor: Cursor, frame: Frame): boolean {
  const { text, frames, language } = cursor;
  IN_TAG.lastIndex = cursor.at;
  const stop = IN_TAG.exec(text);
  if (!stop) return false;
  const inner =
    ELEMENTS.values[stop[0]] ??
    language.delimiters.find(({ kind, spec }) => kind === 'comment' && spec.open === stop[0]);
  cursor.lexemeStart = stop.index;
  cursor.at = IN_TAG.lastIndex;
  if (inner) frames.push(frameFor(inner));
  else if (stop[0] === '{') openBraces(cursor, frame, stop.index);
  else {
    frames.pop();
    if (stop[0] === '>')
      frames.push(frameFor((frame.delimiter === XML_ELEMENTS.tag ? XML_ELEMENTS : ELEMENTS).children, frame.closer));
    else if (stop[0] !== '/>') [cursor.raw.doubtful, cursor.at] = [true, stop.index];
  }
  return true;
}

/** Reads the text among an element's children, and the tag or brace after it. False if the chunk ends first. */
export function readChildren(cursor: Cursor, frame: Frame): boolean {
  const { text, frames, raw } = cursor;
  const at = pastText(cursor, frame);
  if (at === text.length) return false;
  frame.after = undefined;
  const isXml = frame.delimiter === XML_ELEMENTS.children;
  const verbatim = isXml && XML_ELEMENTS.verbatim.find(({ open }) => text.startsWith(open, at));
  if (verbatim) {
    [cursor.lexemeStart, cursor.at] = [at, at + verbatim.open.length];
    frames.push(frameFor(verbatim));
    return true;
  }
  ELEMENTS.childTag.lastIndex = at;
  const { name, closed } = ELEMENTS.childTag.exec(text)?.groups ?? {};
  cursor.at = Math.max(at + 1, ELEMENTS.childTag.lastIndex);
  if (text[at] === '{') openBraces(cursor, frame, at);
  else if (name !== undefined) frames.push(frameFor((isXml ? XML_ELEMENTS : ELEMENTS).tag, name));
  else if (closed === frame.closer) frames.pop();
  else {
    raw.doubtful = true;
    const outermost = frames.findLastIndex((each) => !isElement(each) || each.brackets >= 0) + 1;
    const owner = frames.findLastIndex(({ closer }) => closer === closed);
    if (owner >= outermost) frames.length = owner;
    else if (text[at] !== '<') [frames.length, cursor.at] = [outermost, at];
  }
  return true;
}

/** Text is a string. Blank lines before it are no part of it, and are nothing if no text follows. */
function pastText({ text, raw, at }: Cursor, frame: Frame): number {
  let from = at;
  if (frame.after === 'blank lines' || (!frame.after && /[\r\n]/.test(text.charAt(at)))) {
    BLANK.lastIndex = at;
    BLANK.test(text);
    [from, frame.after] = [BLANK.lastIndex, 'blank lines'];
  }
  const to = textEnd(text, from, frame.delimiter === XML_ELEMENTS.children ? XML_TEXT_END : TEXT_END);
  if (from === to && frame.after !== 'text') return to;
  raw.lexemes.push({
    from: frame.after === 'text' ? -1 : from,
    to: to < text.length ? to : to + 1,
    kind: 'string',
    delimiter: undefined,
    cut: false,
  });
  frame.after = 'text';
  return to;
}

function textEnd(text: string, from: number, ends: RegExp): number {
  ends.lastIndex = from;
  let end = ends.exec(text);
  while (end?.[0] === '{{') end = ends.exec(text);
  return end?.index ?? text.length;
}

function openBraces({ language, raw }: Cursor, frame: Frame, at: number): void {
  const code = language.brackets.indexOf('{');
  if (code >= 0) raw.marks.push(mark(at, code));
  frame.brackets = 0;
}
