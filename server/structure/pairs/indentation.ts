import { remembering } from '../../base/remember';
import { cacheFor } from '../../skeleton/chunk-cache';
import type { Skeleton } from '../../skeleton/skeleton';
import type { Span } from '../../text/span';
import { previousToken } from '../tokens';

/** A line with the lines that are indented below it. It starts with that line's text. */
export interface IndentedBlock extends Span {
  /** Where the first indented line's text starts. */
  readonly body: number;
  readonly firstLine: number;
  readonly lastLine: number;
}

/** A line that holds something, at offsets and a number that are counted from its chunk's start. */
interface Line extends Span {
  readonly line: number;
  readonly indent: number;
  /** A `heredoc` line is one that `goes on` too. A `rule` such as `---` has items below it, and no body. */
  readonly kind: 'comment' | 'goes on' | 'heredoc' | 'rule' | 'own';
  /** Its value may go on in deeper lines. */
  readonly wraps: boolean;
}

interface Open {
  readonly from: number;
  readonly firstLine: number;
  readonly indent: number;
  readonly wraps: boolean;
  body: number;
  to: number;
  lastLine: number;
}

const LONGEST_WRAPPED = 1000;

const linesOf = remembering((skeleton: Skeleton) => cacheFor(skeleton, (index) => linesIn(skeleton, index)));

/** Every indented block, inner before outer. Lines in brackets or strings, and continued ones, do not count. */
export function indentedBlocks(skeleton: Skeleton): IndentedBlock[] {
  const { text, language } = skeleton;
  const chunks = language.spec.indentation ? text.chunks.map((_, index) => linesOf(skeleton).at(index)) : [];
  const blocks: IndentedBlock[] = [];
  const open: Open[] = [];
  const extend = (block: Open | undefined, to: number, lastLine: number): void => {
    if (!block || to <= block.to) return;
    block.to = to;
    block.lastLine = lastLine;
  };
  const closeDownTo = (indent: number): void => {
    while (open.length && open[open.length - 1].indent >= indent) {
      const top = open.pop() as Open;
      if (top.body >= 0) blocks.push(top);
      extend(open.at(-1), top.to, top.lastLine);
    }
  };
  chunks.forEach((lines, index) => {
    const [start, base] = [text.starts[index], text.firstLines[index]];
    for (const { from, to, line, indent, kind, wraps } of lines) {
      const top = open.at(-1);
      if (kind === 'comment')
        extend(
          open.findLast((each) => each.indent < indent && each.body >= 0),
          start + to,
          base + line,
        );
      else if (top && (kind === 'goes on' || kind === 'heredoc')) {
        extend(top, start + to, base + line);
        // A block scalar is a string, and the only body that its key has.
        if (kind === 'heredoc' && top.body < 0) top.body = start + from;
      } else if (top && top.body < 0 && Math.floor(indent) > top.indent && top.wraps)
        extend(top, start + to, base + line);
      else {
        closeDownTo(indent);
        const parent = open.at(-1);
        if (parent && parent.body < 0) parent.body = start + from;
        const depth = kind === 'rule' ? indent + 0.5 : indent;
        open.push({
          from: start + from,
          firstLine: base + line,
          indent: depth,
          wraps,
          body: -1,
          to: start + to,
          lastLine: base + line,
        });
      }
    }
  });
  closeDownTo(0);
  return blocks;
}

function linesIn(skeleton: Skeleton, index: number): Line[] {
  const { text, language } = skeleton;
  const { indentMarks } = language.spec;
  const chunk = text.chunks[index];
  const kindAt = (offset: number, content: string, first: number): Line['kind'] => {
    const lexeme = skeleton.lexemeAt(offset);
    if (lexeme?.kind === 'comment' && lexeme.from === offset) return 'comment';
    if ((lexeme && lexeme.from < offset) || continuesLine(skeleton, offset))
      return lexeme?.delimiter?.spec.heredoc ? 'heredoc' : 'goes on';
    return indentMarks?.includes(content[first]) && content[first + 1] === content[first] ? 'rule' : 'own';
  };
  return chunk.lineStarts.flatMap((start, line) => {
    const content = chunk.text.slice(start, chunk.lineEnd(line));
    const first = content.search(/\S/);
    if (first < 0) return [];
    return {
      from: start + first,
      to: start + content.trimEnd().length,
      line,
      indent: indentOf(content) + (indentMarks?.includes(content[first]) && !content[first + 1]?.trim() ? 0.5 : 0),
      kind: kindAt(text.starts[index] + start + first, content, first),
      wraps: content.length < LONGEST_WRAPPED && (language.wrappedValue?.test(content) ?? false),
    };
  });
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

/** Where plain text may hold any bracket, only one that starts a value counts: `a: [` and `a: &anchor [`, but not `a: see [`. */
function isSyntax(skeleton: Skeleton, opener: number): boolean {
  const { pairing, spec } = skeleton.language;
  if (pairing === 'check') return true;
  const head = spec.indentMarks ? skeleton.text.lineBefore(opener, 200) : '';
  const properties = /(?<!\S)(?:[&!]\S+ +)+$/.exec(head)?.[0].length ?? 0;
  const { kind, text, broken } = previousToken(skeleton, opener - properties);
  if (broken || kind === 'open' || kind === 'edge') return true;
  return kind === 'operator' && (text === ':' || text === ',' || (spec.indentMarks?.includes(text) ?? false));
}
