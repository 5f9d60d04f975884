import { SyntaxFault } from '../base/errors';
import { MAX_PATTERN_TOKENS } from '../base/limits';
import { escapeRegex } from '../base/regex';
import { Language } from '../language/language';
import { Skeleton } from '../skeleton/skeleton';
import { isReserved } from '../structure/operands';
import { pastPair } from '../structure/pairs/pairs';
import { nextToken, type Token, type TokenKind } from '../structure/tokens';
import { type Hole, isHole, type Literal, splitHoles } from './holes';

export type Element =
  | { readonly type: 'token'; readonly kind: TokenKind; readonly text: string }
  /** A word, string or comment with holes in it. The regex has a group `h0`, `h1`… for each of `names`. */
  | { readonly type: 'shaped'; readonly kind: TokenKind; readonly regex: RegExp; readonly names: readonly string[] }
  | {
      readonly type: 'hole';
      readonly hole: Hole;
      readonly regex?: RegExp;
      /** It lies in brackets of the pattern's own. */
      readonly bracketed: boolean;
      /** It lies in any pair of the pattern's own, and so may run over statements. */
      readonly enclosed: boolean;
    };

/** A pattern as one language reads it. */
export interface Reading {
  readonly elements: readonly Element[];
  readonly ignoreCase: boolean;
  /** If it starts with a name and `(`: the index of that parenthesis. */
  readonly callAt?: number;
}

/** Stands for a hole while the pattern is split into tokens. */
const PLACEHOLDER = 'X';

/** A pattern is refused outright only if none of these can read it. */
const NEUTRAL = [[], ['"', "'"], ['"']].map(
  (quotes) =>
    new Language({ id: 'neutral', strings: quotes.map((open) => ({ open, close: open, escape: '\\' })) }, false),
);

/** A token sequence with holes. Each language splits it into tokens in its own way. */
export class Pattern {
  readonly names: readonly string[];
  private readonly pieces: readonly (Literal | Hole)[];
  private readonly readings = new WeakMap<Language, Reading | SyntaxFault>();

  constructor(
    readonly source: string,
    private readonly ignoreCase?: boolean,
  ) {
    this.pieces = splitHoles(source);
    this.names = [...new Set(this.pieces.filter(isHole).map(({ name }) => name))].filter((name) => name !== '_');
    if (!source.trim()) throw new SyntaxFault('the pattern is empty');
    if (
      this.pieces.every((piece) =>
        isHole(piece) ? piece.kind === 'any' || piece.kind === 'argument' : !piece.text.trim(),
      )
    ) {
      throw new SyntaxFault('the pattern needs some text besides its holes');
    }
    const readings = NEUTRAL.map((language) => this.in(language));
    if (readings.every((reading) => reading instanceof SyntaxFault)) throw readings[0];
  }

  /** Whether a template says just what the pattern does. */
  isSpelled(template: string): boolean {
    return (
      template === this.source ||
      template === this.pieces.map((piece) => (isHole(piece) ? `:[${piece.name}]` : piece.text)).join('')
    );
  }

  /** The pattern in a language, or why it is none there. */
  in(language: Language): Reading | SyntaxFault {
    let reading = this.readings.get(language);
    if (!reading) {
      reading = read(this.pieces, language, this.ignoreCase ?? language.spec.ignoreCase ?? false);
      this.readings.set(language, reading);
    }
    return reading;
  }
}

/** A token as patterns see it: `>>` is two where it may close two lists of type arguments. */
export function patternToken(skeleton: Skeleton, offset: number, keepComments = false): Token {
  const token = nextToken(skeleton, offset, keepComments);
  const splits = (token.text === '>>' || token.text === '>>>') && skeleton.language.has('generics');
  return splits ? { ...token, to: token.from + 1, text: '>' } : token;
}

function read(pieces: readonly (Literal | Hole)[], language: Language, ignoreCase: boolean): Reading | SyntaxFault {
  const holes = new Map<number, Hole>();
  const origins: number[] = [];
  let code = '';
  for (const piece of pieces) {
    const text = isHole(piece) ? PLACEHOLDER : piece.text;
    if (isHole(piece)) holes.set(code.length, piece);
    for (let at = 0; at < text.length; at++) origins.push(piece.offset + at);
    code += text;
  }
  const skeleton = Skeleton.of(language, code);
  const flags = ignoreCase ? 'iu' : 'u';
  const elements: Element[] = [];
  const open: Token[] = [];
  let blockEnd = 0;
  for (
    let token = patternToken(skeleton, 0, true);
    token.kind !== 'edge';
    token = patternToken(skeleton, token.to, true)
  ) {
    const { from, to } = token;
    if (elements.length >= MAX_PATTERN_TOKENS)
      return new SyntaxFault('the pattern has more than the limit of 1,000 tokens', origins[from]);
    if (token.kind === 'open') open.push(token);
    else if (pastPair(skeleton, token) > to) blockEnd = Math.max(blockEnd, pastPair(skeleton, token));
    if (token.kind === 'close' && skeleton.partner(token.from) !== open.pop()?.from) {
      return new SyntaxFault(
        `this "${token.text}" closes nothing; the brackets of a pattern must balance`,
        origins[from],
      );
    }
    const hole = to - from === 1 ? holes.get(from) : undefined;
    const inner = [...holes].filter(([at]) => from <= at && at < to);
    if (hole)
      elements.push({
        type: 'hole',
        hole,
        regex: hole.regex === undefined ? undefined : new RegExp(`^(?:${hole.regex})$`, flags),
        bracketed: open.length > 0,
        enclosed: open.length > 0 || from < blockEnd,
      });
    else if (inner.length) elements.push(shaped(token.kind, code, from, to, inner, flags));
    else
      elements.push({
        type: 'token',
        kind: token.kind,
        text: ignoreCase && token.kind !== 'string' ? code.slice(from, to).toLowerCase() : code.slice(from, to),
      });
  }
  const unclosed = open.at(-1);
  if (unclosed)
    return new SyntaxFault(
      `this "${unclosed.text}" is never closed; the brackets of a pattern must balance`,
      origins[unclosed.from],
    );
  if (!elements.length) return new SyntaxFault('the pattern holds no code');
  return { elements, ignoreCase, callAt: callAt(elements, language) };
}

function shaped(
  kind: TokenKind,
  code: string,
  from: number,
  to: number,
  holes: [number, Hole][],
  flags: string,
): Element {
  let source = '';
  let done = from;
  holes.forEach(([at, hole], index) => {
    const body =
      hole.regex ?? (hole.kind === 'identifier' ? '[\\p{L}\\p{N}_]+' : hole.kind === 'argument' ? '[^,]+?' : '[^]*?');
    source += `${escapeRegex(code.slice(done, at))}(?<h${index}>${body})`;
    done = at + 1;
  });
  const regex = new RegExp(`^${source}${escapeRegex(code.slice(done, to))}$`, `d${flags}`);
  return { type: 'shaped', kind, regex, names: holes.map(([, { name }]) => name) };
}

function callAt(elements: readonly Element[], language: Language): number | undefined {
  const textAt = (index: number): string => {
    const element = elements[index];
    return element?.type === 'token' ? element.text : '';
  };
  const isName = (element?: Element): boolean =>
    element?.type === 'hole' ? element.hole.kind === 'identifier' : element?.kind === 'word';
  let at = 0;
  while (isName(elements[at]) && language.expressions?.access.has(textAt(at + 1))) at += 2;
  const isKeyword = at === 0 && isReserved(language, language.fold(textAt(0)));
  return isName(elements[at]) && textAt(at + 1) === '(' && !isKeyword ? at + 1 : undefined;
}
