import { SyntaxFault } from '../base/errors';
import { MAX_PATTERN_TOKENS } from '../base/limits';
import { escapeRegex } from '../base/regex';
import type { Language } from '../language/language';
import type { Skeleton } from '../skeleton/skeleton';
import { ask } from '../structure/dialect';
import { isApplied, isReserved } from '../structure/operands';
import { indentOf } from '../structure/pairs/indentation';
import { leftSide, rightSide } from '../structure/sides';
import { hasTags } from '../structure/tags';
import { nextToken, previousToken, type Token, type TokenKind, tokensBefore } from '../structure/tokens';
import type { Side } from '../structure/types';
import { type Hole, isHole, type Literal } from './holes';
import { blocksIn, type Piece, readPieces } from './pieces';

interface Placed {
  /** The white space before it in the pattern. */
  readonly gap: string;
  /** Where indentation counts and it starts a line of the pattern, that line's. */
  readonly indent?: number;
  /** If it seems to stand in a start tag: the index of that tag's `<`. */
  readonly tagAt?: number;
}

export interface TokenElement extends Placed {
  readonly type: 'token';
  readonly kind: TokenKind;
  readonly text: string;
  /** It closes a list, so a trailing comma may stand before it. */
  readonly endsList: boolean;
  /** It is a brace that surely holds statements. */
  readonly opensBlock: boolean;
}

/** A word, string or comment with holes in it. The regex has a group `h0`, `h1`… for each of `names`. */
export interface ShapedElement extends Placed {
  readonly type: 'shaped';
  readonly kind: TokenKind;
  readonly regex: RegExp;
  readonly names: readonly string[];
}

export interface HoleElement extends Placed {
  readonly type: 'hole';
  readonly hole: Hole;
  readonly regex?: RegExp;
  /** It lies in brackets of the pattern's own. */
  readonly bracketed: boolean;
  /** It lies in any pair of the pattern's own, and so may run over statements. */
  readonly enclosed: boolean;
  /** What stands beside it in the pattern, which says how much it takes. */
  readonly left: Side;
  readonly right: Side;
  /** It is all of an indented block. */
  readonly isBody: boolean;
}

export type Element = TokenElement | ShapedElement | HoleElement;

/** A pattern as one language reads it. */
export interface Reading {
  readonly elements: readonly Element[];
  /** The tokens that the elements were made from, and their code. */
  readonly pieces: readonly Piece<Hole>[];
  readonly skeleton: Skeleton;
  readonly ignoreCase: boolean;
  /** If it starts with a name and `(`: the index of that parenthesis. */
  readonly callAt?: number;
  /** It starts with a name that is then selected from, or with a keyword and `(`, so that word is no member itself. */
  readonly startsWithOwner: boolean;
  /** It is a pair and then a hole, as in `(int):[x]`, so that pair belongs to nothing before it. */
  readonly startsWithCast: boolean;
}

export function readPattern(
  parts: readonly (Literal | Hole)[],
  language: Language,
  ignoreCase: boolean,
): Reading | SyntaxFault {
  const origins = parts.flatMap((part) =>
    isHole(part) ? part.offset : Array.from(part.text.split(''), (_, at) => part.offset + at),
  );
  const { skeleton, pieces } = readPieces(
    language,
    parts.map((part) => (isHole(part) ? part : part.text)),
  );
  const fault = (message: string, token?: Token): SyntaxFault => new SyntaxFault(message, token && origins[token.from]);
  if (!pieces.length) return fault('the pattern holds no code');
  if (pieces.length > MAX_PATTERN_TOKENS)
    return fault(
      `the pattern has more than the limit of ${MAX_PATTERN_TOKENS.toLocaleString('en')} tokens`,
      pieces[MAX_PATTERN_TOKENS].token,
    );
  const flags = ignoreCase ? 'iu' : 'u';
  const elements: Element[] = [];
  const open: Token[] = [];
  const blocks = blocksIn(skeleton, pieces);
  for (const [index, piece] of pieces.entries()) {
    const { token, text, gap, holes } = piece;
    const opener = token.kind === 'close' ? open.pop() : undefined;
    if (token.kind === 'close' && skeleton.partner(token.from) !== opener?.from)
      return fault(`this "${token.text}" closes nothing; the brackets of a pattern must balance`, token);
    const startsLine = language.spec.indentation && !open.length && !opener && (index === 0 || token.broken);
    const tagAt = hasTags(language) ? tagBefore(skeleton, pieces, index) : undefined;
    const placed = { gap, tagAt, indent: startsLine ? indentOf(gap.replace(/^.*[\r\n]/s, '')) : undefined };
    if (holes.length === 1 && text.length === 1) {
      const [[, hole]] = holes;
      const regex = hole.regex === undefined ? undefined : new RegExp(`^(?:${hole.regex})$`, flags);
      const isAlone = pieces[index + 1]?.token.broken ?? true;
      const isBody =
        language.spec.indentation === true &&
        !open.length &&
        hole.kind === 'any' &&
        isAlone &&
        pieces[index - 1]?.text === ':';
      const sideOf = (side: Side): Side =>
        (index < pieces.length - 1 && isLoopWord(skeleton, side.token)) ||
        isBeforeCloser(skeleton, side, token) ||
        (!open.length && index > 0 && index < pieces.length - 1 && isLoneColon(skeleton, side))
          ? { kind: 'free', token: side.token }
          : side;
      const sides = { left: sideOf(leftSide(skeleton, token.from)), right: sideOf(rightSide(skeleton, token.to)) };
      elements.push({
        ...placed,
        ...sides,
        type: 'hole',
        hole,
        regex,
        isBody,
        bracketed: open.length > 0,
        enclosed: open.length > 0 || blocks.some(({ from, to }) => from < token.from && token.from < to),
      });
    } else if (holes.length) elements.push({ ...placed, ...shaped(piece, flags) });
    else {
      const folded = ignoreCase && token.kind !== 'string' ? text.toLowerCase() : text;
      elements.push({
        ...placed,
        type: 'token',
        kind: token.kind,
        text: folded,
        opensBlock: text === '{' && ask(language, 'holdsStatements', skeleton, token.from) === true,
        endsList: opener !== undefined && holdsList(skeleton, opener, token),
      });
    }
    if (token.kind === 'open') open.push(token);
  }
  if (open.length)
    return fault(
      `this "${open[open.length - 1].text}" is never closed; the brackets of a pattern must balance`,
      open.at(-1),
    );
  return { elements, pieces, skeleton, ignoreCase, ...startOf(elements, language) };
}

/** As in `(/ :[x] /)` and `(:[t] *)`, where it is no operator. */
const isBeforeCloser = (skeleton: Skeleton, { kind, token }: Side, hole: Token): boolean =>
  kind === 'operator' && token.from >= hole.to && nextToken(skeleton, token.to).kind === 'close';

/** With no `?` before it, as in `struct A : :[bases] {`, it is no part of a conditional. */
const isLoneColon = (skeleton: Skeleton, { token, operator }: Side): boolean =>
  token.text === ':' &&
  operator?.level === skeleton.language.expressions?.binary.get('?') &&
  ![...tokensBefore(skeleton, token.from)].some(({ text }) => text === '?');

function tagBefore(skeleton: Skeleton, pieces: readonly Piece<Hole>[], index: number): number | undefined {
  const bracket = skeleton.enclosing(pieces[index].token.from);
  const at = pieces
    .slice(0, index)
    .findLastIndex(({ text, token }) => /^<|>$/.test(text) && skeleton.enclosing(token.from) === bracket);
  return pieces[at]?.text === '<' && pieces[at + 1].gap === '' && pieces[at + 1].token.kind === 'word' ? at : undefined;
}

/** The `in` of a `for` compares nothing. */
const isLoopWord = (skeleton: Skeleton, { text, from }: Token): boolean =>
  text === 'in' && [...tokensBefore(skeleton, from)].find((token) => /^(?:for|in)$/.test(token.text))?.text === 'for';

/** In parentheses that only group, a trailing comma makes a tuple. In text, it is punctuation. */
function holdsList(skeleton: Skeleton, opener: Token, closer: Token): boolean {
  if (skeleton.language.isText || /^[,([{]$/.test(previousToken(skeleton, closer.from).text)) return false;
  return (
    opener.text !== '(' ||
    (skeleton.language.spec.indentation ? /^=>$/ : /^(?:=>|:)$/).test(nextToken(skeleton, closer.to).text) ||
    isApplied(skeleton, opener.from) ||
    skeleton.text.slice(opener.to, closer.from).includes(',')
  );
}

function shaped({ token, text, holes }: Piece<Hole>, flags: string): Omit<ShapedElement, keyof Placed> {
  const bodies: Partial<Record<Hole['kind'], string>> = {
    identifier: '[\\p{L}\\p{N}_]+',
    argument: '[^,]+?',
    number: '\\d[\\w.]*',
    line: '.*?',
  };
  let [source, done] = ['', 0];
  holes.forEach(([at, hole], index) => {
    source += `${escapeRegex(text.slice(done, at - token.from))}(?<h${index}>${hole.regex ?? bodies[hole.kind] ?? '[^]*?'})`;
    done = at - token.from + 1;
  });
  const regex = new RegExp(`^${source}${escapeRegex(text.slice(done))}$`, `d${flags}`);
  return { type: 'shaped', kind: token.kind, regex, names: holes.map(([, { name }]) => name) };
}

/** As in `:[f~exp|log](:[x])`. With a body after it, it is meant to find declarations. */
function isCallOfNames(elements: readonly Element[]): boolean {
  const [lead] = elements;
  const last = elements[elements.length - 1];
  return (
    lead.type === 'hole' && /^[\w|]+$/.test(lead.hole.regex ?? '') && last.type === 'token' && /^[);]$/.test(last.text)
  );
}

function startOf(
  elements: readonly Element[],
  language: Language,
): Pick<Reading, 'callAt' | 'startsWithOwner' | 'startsWithCast'> {
  const textAt = (index: number): string => {
    const element = elements[index];
    return element?.type === 'token' ? element.text : '';
  };
  const isName = (element?: Element): boolean =>
    element?.type === 'hole' ? element.hole.kind === 'identifier' : element?.kind === 'word';
  let at = 0;
  while (isName(elements[at]) && language.expressions?.access.has(textAt(at + 1))) at += 2;
  const isKeyword = at === 0 && isReserved(language, language.fold(textAt(0)));
  return {
    callAt:
      (isName(elements[at]) || isCallOfNames(elements)) && textAt(at + 1) === '(' && !isKeyword ? at + 1 : undefined,
    startsWithCast:
      language.expressions !== undefined &&
      /^(?:\(\)|<>)$/.test(textAt(0) + textAt(elements.length - 2)) &&
      elements[elements.length - 1].type === 'hole',
    startsWithOwner:
      elements[0].type === 'token' &&
      isName(elements[0]) &&
      (isKeyword ? textAt(1) === '(' : at > 0 || (textAt(1) === '[' && language.expressions !== undefined)),
  };
}
