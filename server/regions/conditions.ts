// Whether a condition holds of a span. Each reads through the text, so a cache knows what its answer depends on.
import { SyntaxFault, UserError } from '../base/errors';
import { translateRegex } from '../base/regex';
import { Language } from '../language/language';
import { isHole, splitHoles } from '../pattern/holes';
import { findMatches, type Match } from '../pattern/matcher';
import { Pattern } from '../pattern/pattern';
import { keysOf } from '../rules/conditions';
import type { Condition } from '../rules/schema';
import { listOf, type Variant } from '../rules/variant';
import { Skeleton } from '../skeleton/skeleton';
import { reachFrom } from '../structure/block-reach';
import { seemsCall } from '../structure/calls';
import { nextToken, previousToken } from '../structure/tokens';
import { applyEdits, contains, type Span, shifted } from '../text/span';
import { hasParentOfKind, isOfKind, liesInKind } from './kinds';
import { captureOf, type Region } from './region';
import { Haystack, needleFor } from './search';

/** What a rule's conditions can ask. */
export interface Surroundings {
  readonly variant: Variant;
  readonly skeleton: Skeleton;
  /** The matches of an `inside` pattern near a span, whatever its holes took. A far end is infinite, unless `needsEnds`. */
  matchesAround(pattern: string, span: Span, needsEnds: boolean): readonly Span[];
  tried(places: number): void;
}

/** How the inside of a comment or string is read: words and brackets, and nothing else. */
export const WORDS = new Language({ id: 'text', prose: true }, false);

/** A match's captures make no pattern of a condition's, so nothing can be said of that match. */
export class Undecided extends UserError {}

const MOST_FILLED = 500;
/** A long span is searched in steps, so that an early hit reads little. */
const STRIDE = 4000;

/** `region` has the captures whose names the condition's patterns may use. */
export function holds(around: Surroundings, condition: Condition, span: Span, region: Region): boolean {
  const { skeleton, variant } = around;
  const { match, is, has, inside, followedBy, precededBy, kind, insideKind, parentKind, not, any, all } =
    keysOf(condition);
  const finds = (source: string, within: Span, test: (found: Span) => boolean): boolean =>
    matchesIn(around, patternFor(around, source, region), within).some(test);
  const findsAlong = (
    source: string,
    start: number,
    reach: Iterable<number>,
    test: (found: Span) => boolean,
  ): boolean => {
    let done = start;
    for (const at of reach) {
      if (finds(source, { from: Math.min(done, at), to: Math.max(done, at) }, test)) return true;
      done = at;
    }
    return false;
  };
  const code = (): Span => codeOf(skeleton, span);
  return (
    (match === undefined || new Haystack(skeleton.text, span, true).text.search(regexOf(variant, match)) >= 0) &&
    (kind === undefined || isOfKind(skeleton, code(), listOf(kind))) &&
    (insideKind === undefined || liesInKind(skeleton, code(), listOf(insideKind))) &&
    (parentKind === undefined || hasParentOfKind(skeleton, code(), listOf(parentKind))) &&
    (is === undefined || finds(is, startOf(code()), (found) => found.to === code().to)) &&
    (inside === undefined ||
      around
        .matchesAround(inside, span, namesIn(variant, inside).length > 0)
        .some(
          (outer) =>
            contains(outer, span) &&
            (!namesIn(variant, inside).length || finds(inside, startOf(outer), (found) => contains(found, span))),
        )) &&
    (has === undefined || findsAlong(has, span.from, strides(span), (found) => found.to <= span.to)) &&
    (followedBy === undefined || findsAlong(followedBy, span.to, reachFrom(skeleton, span.to, 1), () => true)) &&
    (precededBy === undefined ||
      findsAlong(precededBy, span.from, reachFrom(skeleton, span.from, -1), (found) => found.to <= span.from)) &&
    (not === undefined || !holds(around, not, span, region)) &&
    (any?.some((each) => holds(around, each, span, region)) ?? true) &&
    (all?.every((each) => holds(around, each, span, region)) ?? true)
  );
}

/** The rule's own captures that a pattern names. */
export function namesIn(variant: Variant, source: string): string[] {
  return variant.once(`names ${source}`, () =>
    splitHoles(source).flatMap((piece) =>
      isHole(piece) && variant.captureNames.includes(piece.name) ? piece.name : [],
    ),
  );
}

const startOf = ({ from }: Span): Span => ({ from, to: from + 1 });

function* strides({ from, to }: Span): Generator<number> {
  for (let at = from + STRIDE; at < to; at += STRIDE) yield at;
  yield to;
}

const regexOf = (variant: Variant, source: string): RegExp =>
  variant.once(`regex ${source}`, () => needleFor(translateRegex(source, [], true), variant.spec).regex);

/** Without the comments and white space at its ends. */
function codeOf(skeleton: Skeleton, span: Span): Span {
  if (liesInLexeme(skeleton, span)) return span;
  const [from, to] = [nextToken(skeleton, span.from).from, previousToken(skeleton, span.to).to];
  return from < to ? { from, to } : span;
}

function liesInLexeme(skeleton: Skeleton, span: Span): Span | undefined {
  const lexeme = skeleton.lexemeAt(span.from);
  return lexeme && lexeme.from < span.from && span.to <= lexeme.to ? lexeme : undefined;
}

/** With the text of each of the rule's captures in the place of its hole. Undefined if nothing is left to match. */
function patternFor({ variant, skeleton }: Surroundings, source: string, region: Region): Pattern | undefined {
  const names = namesIn(variant, source);
  const pieces = names.length ? splitHoles(source) : [];
  const filled = pieces.reduceRight((done, piece, at) => {
    if (!isHole(piece) || !names.includes(piece.name)) return done;
    const capture = captureOf(region, piece.name);
    const text = capture ? withoutComments(skeleton, codeOf(skeleton, capture)).replaceAll(':[', '\\:[') : '';
    return done.slice(0, piece.offset) + text + done.slice(endOfHole(source, pieces[at + 1]));
  }, source);
  const known = variant.once(`patterns ${skeleton.language.id}`, () => new Map<string, Pattern>());
  if (known.size > MOST_FILLED) known.clear();
  if (!filled.trim()) return undefined;
  try {
    const pattern =
      known.get(filled) ?? new Pattern(filled, variant.spec.ignoreCase, names.length ? skeleton.language : undefined);
    known.set(filled, pattern);
    return pattern;
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    throw new Undecided(`a capture cannot be put into the condition "${source}": ${error.message}`);
  }
}

/** A comment in a pattern would have to be matched. */
function withoutComments(skeleton: Skeleton, span: Span): string {
  const comments = liesInLexeme(skeleton, span) ? [] : skeleton.commentsIn(span);
  const blanks = comments.filter((comment) => span.from < comment.from && comment.to < span.to);
  return applyEdits(
    skeleton.text.of(span),
    blanks.map(({ from, to }) => ({ from: from - span.from, to: to - span.from, text: ' ' })),
  );
}

/** An escaped `:[` is a piece that starts after its backslash. */
const endOfHole = (source: string, next?: { offset: number }): number =>
  next ? next.offset - Number(source[next.offset - 1] === '\\') : source.length;

/** Those that start in `span`. Inside a comment or string, they are found among its words. */
function matchesIn({ skeleton, tried }: Surroundings, pattern: Pattern | undefined, span: Span): Span[] {
  const lexeme = liesInLexeme(skeleton, span);
  const own = lexeme ? Skeleton.of(WORDS, skeleton.text.of(lexeme)) : skeleton;
  const reading = pattern?.in(own.language);
  if (!reading || reading instanceof SyntaxFault || span.from >= span.to) return [];
  const base = lexeme?.from ?? 0;
  return findMatches(own, reading, shifted(span, -base), tried)
    .filter(isNoDeclaration)
    .map((match) => shifted(match, base));
}

/** No tree is asked here, so the tokens' leaning stands. */
export const isNoDeclaration = ({ call }: Pick<Match, 'call'>): boolean => !call || seemsCall(call.verdict);
