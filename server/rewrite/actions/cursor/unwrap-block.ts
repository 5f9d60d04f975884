import type { Skeleton } from '../../../skeleton/skeleton';
import { mayStartWrapper, type Wrapper, wrapperAt } from '../../../structure/bodies';
import { statementFrom, statementsAround } from '../../../structure/extents';
import { trimmed } from '../../../structure/lists';
import { headOf } from '../../../structure/operands';
import { tokensIn } from '../../../structure/outer-tokens';
import { indentedBlocks } from '../../../structure/pairs/indentation';
import { endsEnclosure, markAt, markEndingWith, nestingsOf, pastPair } from '../../../structure/pairs/pairs';
import { nextToken, previousToken } from '../../../structure/tokens';
import { contains } from '../../../text/span';
import { endsWholeStatement, startsWholeStatement } from '../../bounds';
import { withSpace } from '../../deletion/outcome';
import { joins } from '../../deletion/statements';
import { indentationAt, isPreformatted } from '../../layout/indent';
import type { Site } from '../../site';
import { openersAround } from '../places';
import type { CursorAction } from './cursor-action';
import { mustEndBlock, placeForSemicolon, runsInto } from './seams';

/** As in Zig's `if (a) |b|` and `while (a) : (b)`, and fish's `if a; and b`. */
const HEAD_GOES_ON = /^(?:\||and|or)$/;
const JUMPS = /^(?:next|last|redo|exit|cycle)$/;

/** `with lock:` goes, and its body stays. */
export const unwrapBlock: CursorAction = {
  places: (skeleton, cursor, around) => [
    nameAfterCommand(skeleton, cursor),
    ...(around ? startsAround(skeleton, cursor) : []),
  ],
  plan(skeleton, place) {
    const wrapper = wrapperAt(skeleton, place);
    if (!wrapper || !canGo(skeleton, wrapper)) return undefined;
    return { title: `Unwrap the "${skeleton.text.of(wrapper.label)}"`, site: () => siteOf(skeleton, wrapper) };
  },
};

/** On `\begin` or `\end`, the cursor means the environment's name. */
function nameAfterCommand({ text }: Skeleton, cursor: number): number {
  const from = Math.max(0, cursor - '\\begin'.length);
  const found = /\\(?:begin|end)\s*\{/.exec(text.slice(from, cursor + 20));
  const end = found && from + found.index <= cursor ? from + found.index + found[0].length : cursor;
  return Math.max(cursor, end);
}

/** Innermost first. */
function startsAround(skeleton: Skeleton, cursor: number): number[] {
  const place = { from: cursor, to: cursor + 1 };
  const pairs = [...nestingsOf(skeleton).values()].flatMap((nesting) => nesting.pairs());
  const statements = skeleton.language.expressions
    ? [cursor, ...openersAround(skeleton, cursor)].flatMap((at) => statementsAround(skeleton, at))
    : [];
  return [
    ...pairs.filter((pair) => contains(pair, place)).map(({ opener }) => opener.label.from),
    ...[...statements, ...indentedBlocks(skeleton).filter((block) => contains(block, place))].map(({ from }) => from),
  ].sort((a, b) => b - a);
}

function canGo(skeleton: Skeleton, wrapper: Wrapper): boolean {
  const { language } = skeleton;
  const { kind, from, to, body } = wrapper;
  if (kind === 'conditional') return true;
  if (kind === 'tag') return canLoseTags(skeleton, wrapper);
  const [before, after] = [previousToken(skeleton, from), nextToken(skeleton, to)];
  const isOwnStatement = startsWholeStatement(skeleton, from) && endsWholeStatement(skeleton, to);
  // As another's unbraced body, or after a label, it must stay one statement.
  const isBody =
    headOf(skeleton, before) !== undefined ||
    (before.text === 'else' && !markEndingWith(skeleton, before)) ||
    (before.text === ':' && !language.spec.indentation && !before.broken);
  const isPiped = !language.expressions && (joins(skeleton, before) || (!after.broken && !/^;?$/.test(after.text)));
  const losesComment = [
    { from, to: body.from },
    { from: body.to, to },
  ].some((span) => span.from < span.to && skeleton.commentsIn(span).length);
  const first = nextToken(skeleton, body.from);
  return (
    isOwnStatement &&
    !isBody &&
    !isPiped &&
    !losesComment &&
    !runsInto(skeleton, before, first.from < body.to ? first : after) &&
    !HEAD_GOES_ON.test(first.text) &&
    !(first.text === ':' && nextToken(skeleton, first.to).text === '(') &&
    !hasInitializer(skeleton, wrapper) &&
    !(mustEndBlock(skeleton, body) && !endsEnclosure(skeleton, after)) &&
    !(kind === 'loop' && isLeftEarly(skeleton, wrapper))
  );
}

/** As in `if err := save(); err != nil`: that statement would go with the head. */
function hasInitializer(skeleton: Skeleton, { kind, label, body }: Wrapper): boolean {
  if (kind !== 'statement' || !skeleton.language.expressions) return false;
  const tokens = tokensIn(skeleton, { from: label.to, to: body.from }).flatMap((token) =>
    token.text === '(' ? tokensIn(skeleton, { from: token.to, to: skeleton.partner(token.from) }) : token,
  );
  return tokens.slice(0, -1).some(({ text }, at) => text === ';' && !/^(?:then|do)$/.test(tokens[at + 1].text));
}

/** What a script or a verbatim text holds is no markup; and where an element is a value, one must be left. */
function canLoseTags(skeleton: Skeleton, { from, to, label, body }: Wrapper): boolean {
  const { language, text } = skeleton;
  if (/^(?:script|style|textarea|verbatim\*?|lstlisting|minted)$/i.test(text.of(label))) return false;
  if (!language.expressions) return true;
  const pairs = nestingsOf(skeleton).get('tags')?.pairs() ?? [];
  const parent = pairs.filter((pair) => pair.from < from && pair.to > to).sort((a, b) => b.from - a.from)[0];
  if (parent && skeleton.enclosing(parent.opener.to) === skeleton.enclosing(from)) return true;
  const inner = trimmed(skeleton, body);
  const first = nextToken(skeleton, inner.from);
  return markAt(skeleton, first)?.from === inner.from && pastPair(skeleton, first) === inner.to;
}

/** Whether a `break` or its kin belongs to this loop, and would then belong to another or to none. */
function isLeftEarly(skeleton: Skeleton, { body }: Wrapper): boolean {
  const { language } = skeleton;
  let switchEnd = 0;
  for (let token = nextToken(skeleton, body.from); token.from < body.to; ) {
    const isWord = token.kind === 'word' && previousToken(skeleton, token.from).text !== '.';
    const inner = isWord && mayStartWrapper(token.text) ? wrapperAt(skeleton, token.from) : undefined;
    if (isWord && token.text === 'switch') switchEnd = Math.max(switchEnd, statementFrom(skeleton, token.from).to);
    const isJump =
      token.text === 'continue' ||
      (token.text === 'break' && token.from >= switchEnd) ||
      (JUMPS.test(token.text) && language.expressions && language.keywords.has(token.text));
    if (isWord && isJump) return true;
    token = nextToken(skeleton, inner?.kind === 'loop' ? inner.to : token.to);
  }
  return false;
}

function siteOf(skeleton: Skeleton, { kind, from, to, body }: Wrapper): Site {
  const { language, text } = skeleton;
  const inner = trimmed(skeleton, body);
  const site = { from, to, structural: false };
  if (inner.from === inner.to) return { ...site, ...withSpace(skeleton, site), parts: [''] };
  const endsLine = !text.slice(to, text.lineAround(to).to).trim();
  // In a line of text, the spaces inside an element show.
  const isInline = kind === 'tag' && !(text.leadsLine(from) && endsLine);
  if (isInline || isPreformatted(skeleton, site)) return { ...site, parts: [body] };
  if (kind === 'conditional')
    return {
      ...site,
      from: text.lineAround(from).from,
      parts: [{ from: text.lineAround(inner.from).from, to: inner.to }],
    };
  const [, own] = (language.spec.preprocessor ? /[\r\n]([ \t]*)[^\s#]/ : /[\r\n]([ \t]*)\S/).exec(text.of(body)) ?? [];
  const startsLine = nextToken(skeleton, body.from).broken || kind === 'tag';
  const base = indentationAt(skeleton, from);
  const comment = skeleton.lexemeAt(inner.to - 1);
  const needsBreak = !endsLine && comment?.kind === 'comment' && !comment.delimiter?.block;
  // The `;` before a closing word, as in `then a; fi`, goes with it.
  const end = !language.expressions && /[^;\\];$/.test(text.of(inner)) && kind !== 'tag' ? inner.to - 1 : inner.to;
  const shift = { from: startsLine ? (own ?? base) : base, to: base };
  const semicolon = kind === 'tag' ? undefined : placeForSemicolon(skeleton, body, to);
  const parts =
    semicolon === undefined
      ? [{ from: inner.from, to: end, shift }]
      : [{ from: inner.from, to: semicolon, shift }, ';', { from: semicolon, to: end, shift }];
  return { ...site, parts: [...parts, needsBreak ? '\n' : ''] };
}
