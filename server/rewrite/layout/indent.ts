import type { Language } from '../../language/language';
import { Skeleton } from '../../skeleton/skeleton';
import { hasTags } from '../../structure/tags';
import type { Span } from '../../text/span';
import type { Text } from '../../text/text';
import type { Shift } from '../site';

const SAMPLED_LINES = 60;
const USUAL_UNIT = '    ';
/** Elements in which every space shows. */
const PREFORMATTED = /<(pre|textarea)\b[\s\S]*?<\/\1|<([\w:]+)[^<>]*xml:space=.preserve[\s\S]*?<\/\2/gi;

/** What a new line needs in order to start below the text of the line of `offset`. */
export function indentationAt({ text, language }: Skeleton, offset: number): string {
  const { from } = text.lineAround(offset);
  const head = text.slice(from, Math.min(offset, from + 1000));
  const { lastColumn, indentMarks } = language.spec;
  // A label, a continuation mark or an item's dash stands in the indentation.
  const blanked =
    lastColumn && !head.startsWith('\t') ? head.replace(/^.{0,6}/, (fixed) => ' '.repeat(fixed.length)) : head;
  let end = 0;
  while (/[ \t]/.test(blanked[end] ?? '') || (indentMarks?.includes(blanked[end] ?? '\n') && blanked[end + 1] === ' '))
    end++;
  return blanked.slice(0, end).replace(/\S/g, ' ');
}

/** Moves the later lines of a piece of code from one indentation to another. The inside of a string stays. */
export function reindented(language: Language, code: string, shift: Shift | undefined): string {
  if (!shift || shift.from === shift.to || language.spec.lastColumn || !/[\r\n]/.test(code)) return code;
  const skeleton = Skeleton.of(language, code);
  const preformatted = hasTags(language) ? [...code.matchAll(PREFORMATTED)] : [];
  return code.replace(/(\r\n?|\n)([ \t]*)(?=\S|$)/g, (whole, ending: string, old: string, at: number) => {
    const isDirective = language.spec.preprocessor && old === '' && code[at + whole.length] === '#';
    return skeleton.kindAt(at) === 'string' ||
      isDirective ||
      preformatted.some((span) => span.index < at && at < span.index + span[0].length)
      ? whole
      : ending + shifted(old, shift);
  });
}

/** Whether a span is, or lies in, an element in which every space shows. */
export function isPreformatted({ language, text }: Skeleton, span: Span): boolean {
  const found = language.markup ? [...text.toString().matchAll(PREFORMATTED)] : [];
  return found.some(({ 0: element, index }) => index <= span.from && span.from < index + element.length);
}

export function shifted(indentation: string, { from, to }: Shift): string {
  if (indentation.startsWith(from)) return to + indentation.slice(from.length);
  return to.length > from.length ? to.slice(from.length) + indentation : indentation.slice(from.length - to.length);
}

/** One level of indentation, as the text around `offset` has it. Undefined if nothing there is indented. */
export function unitAround(text: Text, offset: number): string | undefined {
  const line = text.lineAt(offset);
  return unitOf(
    text.slice(text.line(Math.max(0, line - SAMPLED_LINES)).from, text.line(line + SAMPLED_LINES).to).slice(0, 50_000),
  );
}

/** As `unitAround`; and where nothing is indented, what is usual in the language. */
export const unitAt = ({ text, language }: Skeleton, offset: number): string =>
  unitAround(text, offset) ?? language.spec.indentUnit ?? USUAL_UNIT;

/** The commonest step by which a line lies deeper than the one before. */
export function unitOf(code: string): string | undefined {
  const counts = new Map<string, number>();
  let last = '';
  for (const [, own] of code.matchAll(/^([ \t]*)[^\s*]/gm)) {
    const step = own.startsWith(last) ? own.slice(last.length) : '';
    if (/^(?:\t| {2,8})$/.test(step)) counts.set(step, (counts.get(step) ?? 0) + 1);
    last = own;
  }
  return [...counts].sort((a, b) => b[1] - a[1] || a[0].length - b[0].length)[0]?.[0];
}
