import type { Translated } from '../base/regex';
import { bisect, type Span } from '../text/span';
import type { Text } from '../text/text';
import { type FinderContext, scopeReach, type Window } from './finder';

export interface RegexMatch extends Span {
  readonly captures?: Record<string, Span>;
}

export interface Needle {
  readonly regex: RegExp;
  /** How many lines it sees; 1 if it holds no `\n`. */
  readonly lines: number;
  readonly looksBack: boolean;
}

const DEFAULT_MAX_LINES = 20;

export function needleFor(
  { source, multiline, names }: Translated,
  spec: { ignoreCase?: boolean; maxLines?: number },
  mode: 'g' | 'y' = 'g',
): Needle {
  const regex = new RegExp(source, `${mode}mu${names.length ? 'd' : ''}${spec.ignoreCase ? 'i' : ''}`);
  return { regex, lines: multiline ? (spec.maxLines ?? DEFAULT_MAX_LINES) : 1, looksBack: /\(\?<[=!]/.test(source) };
}

/** A stretch of the text in which every line ending is one LF, as a regex that holds `\n` expects. */
export class Haystack {
  readonly text: string;
  /** The places in `text` before which a CR was dropped. */
  private readonly dropped: number[] = [];

  constructor(
    source: Text,
    private readonly span: Span,
    normalize: boolean,
  ) {
    this.text = source.of(span);
    if (!normalize || !this.text.includes('\r')) return;
    this.text = this.text.replace(/\r\n?/g, (ending, at: number) => {
      if (ending.length > 1) this.dropped.push(at - this.dropped.length);
      return '\n';
    });
  }

  toDocument(index: number): number {
    return this.span.from + index + bisect(this.dropped.length, (at) => this.dropped[at] < index);
  }

  fromDocument(offset: number): number {
    const index = offset - this.span.from;
    return index - bisect(this.dropped.length, (at) => this.dropped[at] + at + 1 < index);
  }
}

/** Finds a regex's matches that start in one window. */
export class Search {
  private readonly haystack: Haystack;
  private readonly text: Text;
  /** The last answer, which holds for any offset from `askedAt` up to its start. */
  private last?: RegexMatch;
  private askedAt = Infinity;

  constructor(
    private readonly needle: Needle,
    context: FinderContext,
    private readonly window: Window,
  ) {
    const { text } = context.skeleton;
    this.text = text;
    if (needle.lines === 1 && !text.cutsLines) this.haystack = new Haystack(text, window, false);
    else {
      const span = this.sight(text.lineAt(window.from), text.lineAt(Math.max(window.from, window.to - 1)));
      const from = scopeReach(context, window, Math.min(span.from, window.from));
      this.haystack = new Haystack(
        text,
        { from, to: scopeReach(context, window, Math.max(span.to, window.to)) },
        needle.lines > 1,
      );
    }
  }

  /** The first match that starts at or after `offset`. */
  next(offset: number): RegexMatch | undefined {
    if (offset < this.askedAt || (this.last && this.last.from < offset)) {
      this.askedAt = offset;
      this.last = this.find(offset);
    }
    return this.last;
  }

  private find(offset: number): RegexMatch | undefined {
    const { haystack, window, text } = this;
    const { regex, lines } = this.needle;
    for (let at = offset; at <= window.to; ) {
      regex.lastIndex = haystack.fromDocument(at);
      const match = regex.exec(haystack.text);
      const from = match ? haystack.toDocument(match.index) : Infinity;
      // The place after a window's last line ending is the next window's, or no line at all.
      if (
        !match ||
        from > window.to ||
        (from === window.to && (!window.closes || match[0] !== '' || /^[\r\n]?$/.test(text.charAt(from - 1))))
      )
        break;
      if (from < at || (match[0] === '' && text.charAt(from) === '\n' && text.charAt(from - 1) === '\r'))
        at = Math.max(at, from) + 1;
      else if (lines === 1) return this.hit(match, 0);
      else {
        // That search saw further than the regex may, so it only says on which line to look.
        const line = text.lineAt(from);
        const hit = this.findOnLine(line, Math.max(at, text.linesNear(line, line, window).from));
        if (hit) return hit;
        at = Math.max(from + 1, text.linesNear(line + 1, line + 1, window).from);
      }
    }
    return undefined;
  }

  private findOnLine(line: number, offset: number): RegexMatch | undefined {
    const { haystack } = this;
    const { regex } = this.needle;
    const sight = this.sight(line, line);
    const base = Math.max(0, haystack.fromDocument(sight.from));
    regex.lastIndex = haystack.fromDocument(offset) - base;
    const match = regex.exec(haystack.text.slice(base, haystack.fromDocument(sight.to)));
    return match && haystack.toDocument(base + match.index) <= this.text.linesNear(line, line, this.window).to
      ? this.hit(match, base)
      : undefined;
  }

  /** What the regex may see from the given lines. */
  private sight(first: number, last: number): Span {
    const { lines, looksBack } = this.needle;
    return this.text.linesNear(Math.max(0, looksBack ? first - lines + 1 : first), last + lines - 1, this.window);
  }

  private hit(match: RegExpExecArray, base: number): RegexMatch {
    const place = (from: number, to: number): Span => ({
      from: this.haystack.toDocument(base + from),
      to: this.haystack.toDocument(base + to),
    });
    const groups = match.indices?.groups;
    const whole = place(match.index, match.index + match[0].length);
    if (!groups) return whole;
    const captures: Record<string, Span> = {};
    for (const name in groups) if (groups[name]) captures[name] = place(groups[name][0], groups[name][1]);
    return { from: whole.from, to: whole.to, captures };
  }
}

/** The first match at or after `offset` that starts where the rule's scope allows. */
export function nextAllowed(search: Search, context: FinderContext, offset: number): RegexMatch | undefined {
  for (let hit = search.next(offset); hit; ) {
    const allowed = context.startsAt(hit.from);
    if (allowed === hit.from) return hit;
    hit = search.next(allowed);
  }
  return undefined;
}
