import { CLOSER, type Delimiter, NESTED_OPENER, INTERPOLATION as OPENS_CODE, SKIPPED } from '../language/delimiter';
import type { Language } from '../language/language';
import type { Markup } from '../language/markup';
import { lineEnd, pastBreak } from '../text/chunk';
import { codesOf, NOT_ASCII } from '../text/codes';
import {
  bracketTable,
  DIRECTIVE_LINE,
  ELIF,
  ELSE,
  ENDIF,
  emptyScan,
  IF,
  IF_NEVER,
  INTERPOLATION,
  type Lexeme,
  mark,
  type RawScan,
} from './scan';
import { readCasePattern } from './scan-cases';
import { type Cursor, readChildren, readStartTag } from './scan-elements';
import { readBetweenEntries, readEntry } from './scan-entries';
import { readQuote, startSecondPart } from './scan-quotes';
import { type Frame, frameFor, IN_CODE, isElement, type ScanState } from './scan-state';

const CONDITIONALS = new Map<string, number>([
  ...['if', 'ifdef', 'ifndef'].map((word) => [word, IF] as const),
  ...['elif', 'elifdef', 'elifndef', 'elseif'].map((word) => [word, ELIF] as const),
  ['else', ELSE],
  ['endif', ENDIF],
]);
/** Of one line. Bash has the same limit. */
const MOST_HEREDOCS = 16;
/** Each chunk keeps a list of those that are open, so past this many the outermost is forgotten. */
const MOST_FRAMES = 1000;
const FORMAT_SPECIFICATION = /(?:[^{}\r\n]|\{(?:[^{}\r\n]|\{[^{}\r\n]*\})*\})*\}/y;

/** Reads one chunk by its language's delimiters. */
export function scanChunk(language: Language, text: string, entry: ScanState): { raw: RawScan; exit: ScanState } {
  return new Scanner(language, text, entry).run();
}

class Scanner implements Cursor {
  readonly raw = emptyScan();
  readonly frames: Frame[];
  at = 0;
  lexemeStart = -1;
  private readonly brackets: Int8Array;
  private readonly codes: Uint8Array;
  /** For each delimiter, where its next opener is, kept until the scan passes it. */
  private readonly openers: number[];
  private readonly matches: (RegExpExecArray | null)[];
  private inDirective: boolean;
  /** Those that were opened on this line, and begin on the next. */
  private heredocs: Frame[];
  private nextBreak = -1;
  /** How many of the outermost frames may still be the entry state's own. */
  private shared: number;

  constructor(
    readonly language: Language,
    readonly text: string,
    entry: ScanState,
  ) {
    this.frames = [...entry.frames];
    this.shared = entry.frames.length;
    this.heredocs = entry.heredocs?.map((frame) => ({ ...frame })) ?? [];
    this.inDirective = entry.inDirective;
    this.codes = codesOf(text);
    this.brackets = bracketTable(language.brackets);
    this.openers = new Array(language.delimiters.length).fill(-1);
    this.matches = new Array(language.delimiters.length).fill(null);
    const top = this.frames.at(-1);
    if (top && top.depth > 1) this.noteDepth(top, 0);
  }

  run(): { raw: RawScan; exit: ScanState } {
    const { frames, text } = this;
    for (;;) {
      const frame = frames.length ? this.innermost() : undefined;
      if (frame && frame.brackets < 0) {
        if (!this.readInside(frame)) break;
      } else if (this.at < text.length) this.readCode(frame);
      else break;
    }
    if (this.inDirective && !/[\r\n]/.test(text.slice(-1))) this.endDirective(text.length);
    const { raw, inDirective, heredocs } = this;
    return { raw, exit: frames.length || inDirective || heredocs.length ? { frames, inDirective, heredocs } : IN_CODE };
  }

  /** The one frame that a step may change. */
  private innermost(): Frame {
    const { frames } = this;
    if (frames.length > MOST_FRAMES) {
      frames.splice(0, frames.length - MOST_FRAMES);
      this.raw.doubtful = true;
    }
    const last = frames.length - 1;
    if (last < this.shared) [frames[last], this.shared] = [{ ...frames[last] }, last];
    return frames[last];
  }

  /** False if the chunk ends first. */
  private readInside(frame: Frame): boolean {
    switch (frame.delimiter.kind) {
      case 'tag':
        return this.readTag(frame);
      case 'element':
        return readStartTag(this, frame);
      case 'children':
        return readChildren(this, frame);
      case 'between entries':
        return readBetweenEntries(this);
      default:
        if ((frame.quote !== '' || readQuote(this, frame)) && this.readInterior(frame)) return true;
        this.endLexeme(frame.delimiter, this.text.length + 1);
        return false;
    }
  }

  /** Reads code up to the next opener, or up to a line ending that matters. */
  private readCode(frame: Frame | undefined): void {
    const { text } = this;
    const next = this.nextOpener();
    const opener = next < 0 ? text.length : this.openers[next];
    const watchesLine = this.inDirective || this.heredocs.length > 0;
    if (watchesLine && this.nextBreak < this.at) this.nextBreak = lineEnd(text, this.at);
    const stop = watchesLine ? Math.min(opener, this.nextBreak) : opener;
    if (frame?.delimiter.kind === 'pattern') {
      if (readCasePattern(this, frame, stop)) return;
    } else if (frame?.delimiter.kind === 'entry') {
      if (readEntry(this, frame, stop)) return;
    } else if (frame) {
      if (this.readInterpolation(frame, stop)) return;
    } else if (this.language.brackets) this.readBrackets(stop);
    this.at = stop;
    if (next >= 0 && stop === opener) this.open(next);
    else if (stop < text.length) this.endLine();
  }

  private readBrackets(stop: number): void {
    const { text, brackets, codes } = this;
    const { marks } = this.raw;
    for (let at = this.at; at < stop; at++) {
      const code = brackets[codes[at] === NOT_ASCII ? text.charCodeAt(at) : codes[at]];
      if (code >= 0) marks.push(mark(at, code));
    }
  }

  /** Reads brackets inside an interpolation, and says whether it ended before `stop`. */
  private readInterpolation(frame: Frame, stop: number): boolean {
    const { text } = this;
    const { format } = frame.delimiter.spec;
    const closer = frame.codeCloser ?? frame.delimiter.interpolations[0][1];
    // Where any bracket may be a part of a word, as in a shell, only those of the closer's kind can hide it.
    const countsAll = this.language.pairing === 'check' || format !== undefined;
    const kind = this.brackets[closer.charCodeAt(0)] >> 1;
    for (let at = this.at; at < stop; at++) {
      let end = frame.brackets === 0 && text[at] === closer[0] ? at + closer.length : -1;
      if (frame.brackets === 0 && text[at] === format && text[at + 1] !== format && text[at - 1] !== format) {
        FORMAT_SPECIFICATION.lastIndex = at;
        if (FORMAT_SPECIFICATION.test(text)) end = FORMAT_SPECIFICATION.lastIndex;
      }
      if (end >= 0) {
        const code = isElement(frame) ? this.brackets[text.charCodeAt(at)] : INTERPOLATION + 1;
        if (code >= 0) this.raw.marks.push(mark(at, code));
        frame.brackets = -1;
        frame.codeCloser = undefined;
        this.lexemeStart = at;
        this.at = end;
        return true;
      }
      const code = this.brackets[text.charCodeAt(at)];
      if (code < 0) continue;
      this.raw.marks.push(mark(at, code));
      if (countsAll || code >> 1 === kind) frame.brackets = Math.max(0, frame.brackets + (code % 2 ? -1 : 1));
    }
    return false;
  }

  /** The delimiter whose opener comes first; of several at one place, the longest. */
  private nextOpener(): number {
    const { text, openers } = this;
    const { delimiters } = this.language;
    let best = -1;
    let nearest = text.length;
    for (let index = 0; index < delimiters.length; index++) {
      if (openers[index] < this.at) openers[index] = this.findOpener(index);
      const at = openers[index];
      if (at < nearest || (at === nearest && best >= 0 && this.openerLength(index) > this.openerLength(best))) {
        best = index;
        nearest = at;
      }
    }
    return best;
  }

  private findOpener(index: number): number {
    const { opener, open } = this.language.delimiters[index];
    if (!opener) {
      const found = this.text.indexOf(open, this.at);
      return found < 0 ? this.text.length : found;
    }
    opener.lastIndex = this.at;
    let match = opener.exec(this.text);
    while (match?.[0] === '') {
      opener.lastIndex += (this.text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
      match = opener.exec(this.text);
    }
    this.matches[index] = match;
    return match?.index ?? this.text.length;
  }

  private openerLength(index: number): number {
    return (this.matches[index]?.[0] ?? this.language.delimiters[index].open).length;
  }

  private open(index: number): void {
    const delimiter = this.language.delimiters[index];
    const groups = this.matches[index]?.groups;
    this.lexemeStart = this.at;
    this.at += this.openerLength(index);
    if (delimiter.prefix && this.lexemeStart > 0 && this.text.charCodeAt(this.lexemeStart - 1) > 64)
      this.takePrefix(delimiter.prefix);
    if (delimiter.doubtful) this.raw.doubtful = true;
    if (delimiter.kind === 'plain' || delimiter.kind === 'doubt') return;
    if (delimiter.kind === 'directive') this.startDirective(groups?.word ?? '', groups?.never !== undefined);
    else if (delimiter.kind === 'pattern' || delimiter.kind === 'no pattern') {
      if (this.frames.at(-1)?.delimiter.kind === 'pattern') this.frames.pop();
      if (delimiter.kind === 'pattern') this.frames.push(frameFor(delimiter));
    } else if (delimiter.kind === 'element') this.frames.push(frameFor(delimiter, groups?.name));
    else if (delimiter.kind === 'tag') {
      this.raw.tags.push(this.lexemeStart);
      this.frames.push(frameFor(delimiter, '', this.language.markup?.rawCloserOf(groups?.name, this.text, this.at)));
    } else if (delimiter.whole) this.endLexeme(delimiter, this.at);
    else if (delimiter.rest && this.readsRest(delimiter.rest)) this.endLexeme(delimiter, delimiter.rest.lastIndex);
    else {
      const frame = frameFor(delimiter, delimiter.closerFor(groups));
      if (delimiter.spec.mirrored) frame.quote = groups?.quote ?? '';
      if (!delimiter.spec.heredoc) this.frames.push(frame);
      else if (this.heredocs.length < MOST_HEREDOCS) this.heredocs.push(frame);
    }
  }

  private takePrefix(prefix: RegExp): void {
    prefix.lastIndex = this.lexemeStart;
    const from = this.lexemeStart - (prefix.exec(this.text)?.[1].length ?? 0);
    if (from >= (this.raw.lexemes.at(-1)?.to ?? 0)) this.lexemeStart = from;
  }

  private readsRest(rest: RegExp): boolean {
    rest.lastIndex = this.at;
    return rest.test(this.text);
  }

  private startDirective(word: string, never: boolean): void {
    if (this.inDirective || this.frames.length) return;
    const at = this.text.indexOf('#', this.lexemeStart);
    const code = CONDITIONALS.get(word);
    if (code) this.raw.marks.push(mark(at, code === IF && never ? IF_NEVER : code));
    this.raw.marks.push(mark(at, DIRECTIVE_LINE));
    this.inDirective = true;
  }

  private endDirective(at: number): void {
    this.raw.marks.push(mark(at, DIRECTIVE_LINE + 1));
    this.inDirective = false;
  }

  private endLine(): void {
    const { text } = this;
    let last = this.at - 1;
    while (text[last] === ' ' || text[last] === '\t') last--;
    if (this.inDirective && text[last] !== '\\') this.endDirective(this.at);
    // A heredoc takes in the line ending before it, so that it starts in the chunk of its opener.
    this.lexemeStart = this.at;
    this.at = pastBreak(text, this.at);
    const continuation = this.heredocs[0]?.delimiter.spec.continuation;
    if (continuation && text.endsWith(continuation, this.lexemeStart)) return;
    this.frames.push(...this.heredocs.reverse());
    this.heredocs = [];
  }

  /** Reads a tag to its end or to a quoted value. False if the chunk ends first. */
  private readTag({ delimiter, rawCloser }: Frame): boolean {
    const { text, frames } = this;
    const markup = this.language.markup as Markup;
    const stop = markup.nextInTag(delimiter, text, this.at);
    if (this.opensTemplateComment(stop?.at ?? text.length)) return true;
    this.lexemeStart = stop?.at ?? text.length;
    this.at = this.lexemeStart + (stop?.length ?? 0);
    if (!stop) return false;
    if (!stop.value) frames.pop();
    const hasRawText = rawCloser && text[stop.at] === '>' && text[stop.at - 1] !== '/';
    if (stop.value) frames.push(frameFor(stop.value));
    else if (hasRawText) frames.push(frameFor(markup.rawText, rawCloser));
    return true;
  }

  /** A template's own comments count in a tag too, if one starts before `stop`. */
  private opensTemplateComment(stop: number): boolean {
    const { openers } = this;
    let first = -1;
    for (const index of this.language.tagComments) {
      if (openers[index] < this.at) openers[index] = this.findOpener(index);
      if (openers[index] < (first < 0 ? stop : openers[first])) first = index;
    }
    if (first < 0) return false;
    this.at = openers[first];
    this.open(first);
    return true;
  }

  /** Reads a comment or string to its end or to an interpolation. False if the chunk ends first. */
  private readInterior(frame: Frame): boolean {
    const { text } = this;
    const { delimiter } = frame;
    const regex = delimiter.interior(frame.closer, frame.quote);
    const endsWithBreak = text.endsWith('\n') || text.endsWith('\r');
    for (regex.lastIndex = this.at; ; ) {
      const match = regex.exec(text);
      // The place after a chunk's last line ending is the next chunk's, and the middle of a CRLF is no place at all.
      if (!match || (match.index === text.length && endsWithBreak)) return false;
      const end = match.index + match[0].length;
      const insideBreak = text[match.index] === '\n' && text[match.index - 1] === '\r';
      if (match[SKIPPED] !== undefined || match[NESTED_OPENER] === '' || insideBreak) {
        if (match[0] === '') regex.lastIndex += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
      } else if (match[NESTED_OPENER] !== undefined) {
        frame.depth++;
        this.noteDepth(frame, match.index);
      } else if (match[OPENS_CODE] !== undefined) {
        this.raw.marks.push(mark(end - 1, INTERPOLATION));
        frame.brackets = 0;
        frame.codeCloser = delimiter.interpolations.find(([opener]) => opener === match[0])?.[1];
        this.endLexeme(delimiter, end);
        return true;
      } else if (match[CLOSER] && frame.depth > 1) {
        frame.depth--;
        this.noteDepth(frame, end);
      } else if (match[CLOSER] && frame.hasSecondPart) {
        startSecondPart(frame);
        this.at = end;
        return true;
      } else {
        this.frames.pop();
        const isClosed = match[CLOSER] !== undefined;
        this.endLexeme(
          delimiter,
          isClosed ? this.pastSuffix(delimiter, end) : match.index,
          delimiter.block && !isClosed,
        );
        // The next heredoc of the same line begins here.
        this.lexemeStart = this.at;
        return true;
      }
    }
  }

  private pastSuffix({ suffix }: Delimiter, end: number): number {
    if (!suffix) return end;
    suffix.lastIndex = end;
    return suffix.test(this.text) ? suffix.lastIndex : end;
  }

  private noteDepth({ delimiter, depth }: Frame, at: number): void {
    if (!delimiter.spec.mirrored) this.raw.nesting.push(at, depth);
  }

  private endLexeme(delimiter: Delimiter, to: number, cut = false): void {
    // A line that ends inside a comment or string starts no heredoc. Only one with a `continuation` waits for the next.
    if (this.heredocs.length && this.nextBreak >= this.lexemeStart && this.nextBreak < to)
      this.heredocs = this.heredocs.filter((each) => each.delimiter.spec.continuation);
    if (cut) this.raw.doubtful = true;
    if (delimiter.kind !== 'raw')
      this.raw.lexemes.push({ from: this.lexemeStart, to, kind: delimiter.kind as Lexeme['kind'], delimiter, cut });
    this.at = to;
  }
}
