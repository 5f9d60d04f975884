import type { Skeleton } from '../../skeleton/skeleton';
import type { Span } from '../../text/span';
import { previousToken } from '../tokens';

/** A line with the lines that are indented below it. It starts with that line's text. */
export interface IndentedBlock extends Span {
  /** Where the first indented line's text starts. */
  readonly body: number;
}

const LONGEST_WRAPPED = 1000;

/** Every indented block, inner before outer. Lines in brackets or strings, and continued ones, do not count. */
export function indentedBlocks(skeleton: Skeleton): IndentedBlock[] {
  const { text, language } = skeleton;
  const { indentation, indentMarks } = language.spec;
  const blocks: IndentedBlock[] = [];
  const open: { from: number; body: number; to: number; indent: number; line: string }[] = [];
  const wraps = (line: string): boolean =>
    line.length < LONGEST_WRAPPED && (language.wrappedValue?.test(line) ?? false);
  const closeDownTo = (indent: number): void => {
    for (let top = open.at(-1); top && top.indent >= indent; top = open.at(-1)) {
      open.pop();
      if (top.body >= 0) blocks.push({ from: top.from, body: top.body, to: top.to });
      const parent = open.at(-1);
      if (parent) parent.to = Math.max(parent.to, top.to);
    }
  };
  for (const [index, chunk] of indentation ? text.chunks.entries() : []) {
    for (const [line, start] of chunk.lineStarts.entries()) {
      const content = chunk.text.slice(start, chunk.lineEnd(line));
      const first = content.search(/\S/);
      if (first < 0) continue;
      const from = text.starts[index] + start + first;
      const to = from - first + content.trimEnd().length;
      const indent =
        indentOf(content) + (indentMarks?.includes(content[first]) && !content[first + 1]?.trim() ? 0.5 : 0);
      const lexeme = skeleton.lexemeAt(from);
      const top = open.at(-1);
      if (lexeme?.kind === 'comment' && lexeme.from === from) {
        const holder = open.findLast((each) => each.indent < indent && each.body >= 0);
        if (holder) holder.to = to;
      } else if (top && ((lexeme && lexeme.from < from) || continuesLine(skeleton, from))) {
        top.to = to;
        // A block scalar is a string, and the only body that its key has.
        if (lexeme?.delimiter?.spec.heredoc && top.body < 0) top.body = from;
      } else if (top && top.body < 0 && Math.floor(indent) > top.indent && wraps(top.line)) {
        top.to = to;
      } else {
        closeDownTo(indent);
        const parent = open.at(-1);
        if (parent && parent.body < 0) parent.body = from;
        // The items below a `---` are not its body, as those below a key are.
        const isRule = indentMarks?.includes(content[first]) && content[first + 1] === content[first];
        open.push({ from, body: -1, to, indent: isRule ? indent + 0.5 : indent, line: content });
      }
    }
  }
  closeDownTo(0);
  return blocks;
}

/** The indentation of the line of `offset`. With `marks`, an item's dash counts as a part of it. */
export function indentAt({ text, language }: Skeleton, offset: number, marks = false): number {
  const { from } = text.lineAround(offset);
  const head = text.slice(from, Math.min(offset, from + 1000));
  const own = marks ? language.spec.indentMarks : undefined;
  return indentOf(own ? head.replace(/\S(?= )/g, (char) => (own.includes(char) ? ' ' : char)) : head);
}

/** The screen columns before a line's text, with a tab stop every eight. */
export function indentOf(line: string): number {
  let indent = 0;
  for (let at = 0; line[at] === ' ' || line[at] === '\t'; at++) indent += line[at] === ' ' ? 1 : 8 - (indent % 8);
  return indent;
}

/** A bracket that is never closed continues nothing, so that one which is half typed leaves the blocks below alone. */
function continuesLine(skeleton: Skeleton, from: number): boolean {
  const opener = skeleton.enclosing(from);
  if (opener >= 0 && skeleton.partner(opener) >= 0 && isSyntax(skeleton, opener)) return true;
  return skeleton.language.continuation !== undefined && !previousToken(skeleton, from).broken;
}

/** Where plain text may hold any bracket, only one that starts a value counts: `a: [`, but not `a: see [`. */
function isSyntax(skeleton: Skeleton, opener: number): boolean {
  const { pairing, spec } = skeleton.language;
  if (pairing === 'check') return true;
  const { kind, text, broken } = previousToken(skeleton, opener);
  if (broken || kind === 'open' || kind === 'edge') return true;
  return kind === 'operator' && (text === ':' || text === ',' || (spec.indentMarks?.includes(text) ?? false));
}
