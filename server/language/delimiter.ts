import { escapeRegex, fillReferences, translateRegex, withoutGroups } from '../base/regex';
import type { DelimiterSpec } from './schema';

/**
 * In markup, `tag` is a tag, and `raw` is text in which there are none, such as a script. In code, `element` is a start
 * tag, `children` is what follows it, and `doubt` is what only a grammar can read. `pattern` is what the pattern
 * of a shell's `case` comes after, and `no pattern` what comes in its place. An `entry` is the code of a file
 * that is all comment `between entries`. None of these is a string.
 */
export type DelimiterKind =
  | 'comment'
  | 'string'
  | 'plain'
  | 'directive'
  | 'tag'
  | 'raw'
  | 'element'
  | 'children'
  | 'doubt'
  | 'pattern'
  | 'no pattern'
  | 'entry'
  | 'between entries';

type Interpolation = readonly [opener: string, closer: string];

const OPENING_BRACKETS = '([{<«「';
const CLOSING_BRACKETS = ')]}>»」';

/** What closes a quote: `)` for `(`, `]>` for `<[`, and `/` for `/`. */
export const mirrorOf = (quote: string): string =>
  [...quote].reduce((mirror, char) => (CLOSING_BRACKETS[OPENING_BRACKETS.indexOf(char)] ?? char) + mirror, '');

/** The groups of `Delimiter.interior`. A match in none of them is the line ending that cuts the construct short. */
export const SKIPPED = 1;
export const INTERPOLATION = 2;
export const NESTED_OPENER = 3;
export const CLOSER = 4;

/** One way in which a comment or string starts and ends. None of its regexes sees past a line. */
export class Delimiter {
  /** Finds the opener; undefined where `open` says it literally. */
  readonly opener?: RegExp;
  readonly open: string;
  readonly doubtful: boolean;
  /** It has a closer of its own, and does not simply end with the line. */
  readonly block: boolean;
  /** The opener is the whole of it. */
  readonly whole: boolean;
  /** Sticky: all the rest of a plain string that is closed on its line, or of a comment that ends with its line. */
  readonly rest?: RegExp;
  /** Sticky, at the opener: captures the letters before it that belong to it. */
  readonly prefix?: RegExp;
  /** Sticky, after the closer: the letters that belong to it. */
  readonly suffix?: RegExp;
  /** Longest opener first. */
  readonly interpolations: readonly Interpolation[];
  private readonly closer: string;
  private readonly closers = new Map<string, string>();
  private readonly interiors = new Map<string, RegExp>();

  constructor(
    readonly kind: DelimiterKind,
    readonly spec: DelimiterSpec,
    private readonly ignoreCase = false,
  ) {
    const regex =
      spec.match ?? spec.start ?? (ignoreCase && /[a-z]/i.test(spec.open ?? '') ? escapeRegex(spec.open ?? '') : '');
    const start = regex ? translateRegex(regex) : undefined;
    this.opener = start && new RegExp(start.source, this.flags);
    this.doubtful = kind === 'doubt' || spec.doubtful === true;
    this.open = spec.open ?? '';
    const end = spec.end ?? (spec.mirrored ? '\\k<quote>' : '');
    this.closer = end ? translateRegex(end, start?.names).source : escapeRegex(spec.close ?? '');
    this.block = this.closer !== '';
    if (spec.until) this.closer = `(?=${translateRegex(spec.until).source})`;
    this.whole = spec.match !== undefined;
    this.rest = restOf(spec);
    this.interpolations = interpolationsOf(spec);
    if (spec.suffix) this.suffix = new RegExp(translateRegex(spec.suffix).source, ignoreCase ? 'imuy' : 'muy');
    if (spec.prefix)
      this.prefix = new RegExp(`(?<=\\b(${translateRegex(spec.prefix).source}))`, ignoreCase ? 'iuy' : 'uy');
  }

  /** The closer's regex source, given what the opener captured. */
  closerFor(captured: Readonly<Record<string, string | undefined>> | undefined): string {
    if (!captured) return this.closer;
    let key = '';
    for (const name in captured) key = key ? `${key}\0${captured[name]}` : captured[name] || `\0${captured[name]}`;
    let source = this.closers.get(key);
    if (source === undefined) {
      if (this.closers.size > 100) this.closers.clear();
      const quote = this.spec.mirrored ? captured.quote : undefined;
      source = fillReferences(this.closer, quote ? { ...captured, quote: mirrorOf(quote) } : captured);
      this.closers.set(key, source);
    }
    return source;
  }

  /** Finds the next thing that matters inside the construct. `quote` is what opened a mirrored one. */
  interior(closer: string, quote = ''): RegExp {
    const key = quote ? `${quote}\0${closer}` : closer;
    let regex = this.interiors.get(key);
    if (!regex) {
      if (this.interiors.size > 100) this.interiors.clear();
      regex = this.compileInterior(closer, quote);
      this.interiors.set(key, regex);
    }
    return regex;
  }

  private get flags(): string {
    return this.ignoreCase ? 'gimu' : 'gmu';
  }

  private compileInterior(closer: string, quote: string): RegExp {
    const { spec } = this;
    // An escape that is the closer itself escapes only its own double, as in SQL's 'it''s'.
    const escaped = spec.escape === spec.close ? closer : '(?:\\r\\n|[^])';
    const skipped = [
      spec.skip && withoutGroups(translateRegex(spec.skip).source),
      spec.continuation && `${escapeRegex(spec.continuation)}[ \\t]*(?:\\r\\n|\\r|\\n)`,
      spec.escape && spec.escape !== quote && escapeRegex(spec.escape) + escaped,
    ].filter(Boolean);
    const interpolation = this.interpolations.map(([opener]) => escapeRegex(opener)).join('|');
    // Swift's \( starts with the escape, and still opens an interpolation.
    const startsWithEscape = this.interpolations.some(([opener]) => spec.escape && opener.startsWith(spec.escape));
    const unlessInterpolation = startsWithEscape ? `(?!${interpolation})` : '';
    const bracket = mirrorOf(quote) === quote ? '' : escapeRegex(quote);
    const opener = spec.mirrored ? bracket : withoutGroups(this.opener?.source ?? escapeRegex(spec.open ?? ''));
    const groups = [
      skipped.length ? `${unlessInterpolation}(?:${skipped.join('|')})` : '',
      // The quote comes first: in Ruby's %#a#{, the string ends before the brace.
      interpolation && quote ? `(?!${withoutGroups(closer)})(?:${interpolation})` : interpolation,
      spec.nested ? opener : '',
      withoutGroups(closer),
    ];
    const multiline = spec.multiline ?? (spec.heredoc || (this.kind === 'comment' && this.block));
    return new RegExp(
      groups.map((group) => `(${group || '[]'})`).join('|') + (multiline ? '' : '|[\\r\\n]'),
      this.flags,
    );
  }
}

function interpolationsOf({ interpolation = [] }: DelimiterSpec): Interpolation[] {
  const pairs = (typeof interpolation[0] === 'string' ? [interpolation] : interpolation) as Interpolation[];
  return pairs.toSorted((a, b) => b[0].length - a[0].length);
}

function restOf({
  close,
  end,
  until,
  escape: hider,
  skip,
  continuation,
  nested,
  multiline,
  interpolation,
  heredoc,
  mirrored,
  suffix,
}: DelimiterSpec): RegExp | undefined {
  if (end || until || skip || continuation || nested || interpolation || heredoc || mirrored || suffix)
    return undefined;
  if (close === undefined) return hider || multiline ? undefined : /[^\r\n]*(?=[\r\n])/y;
  if (!/^["'`]$/.test(close) || (hider !== undefined && hider !== '\\')) return undefined;
  const plain = `[^${close}\\\\\\r\\n]*`;
  return new RegExp(`${plain}${hider ? `(?:\\\\[^\\r\\n]${plain}){0,50}` : ''}${close}`, 'y');
}
