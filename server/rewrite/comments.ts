import type { Lexeme } from '../skeleton/scan';
import { Skeleton } from '../skeleton/skeleton';
import { ask } from '../structure/dialect';
import { previousToken } from '../structure/tokens';
import { contains, type Span } from '../text/span';
import { isSlot, type Site } from './site';

/** The comments of a site for which its replacement has no place. */
export function orphanedComments(skeleton: Skeleton, site: Site): Lexeme[] {
  const slots = [...site.parts.filter(isSlot), ...(site.layout?.kept ?? [])];
  // A pattern that spells out a comment, or takes a part of it, means to change it.
  const isMatched = (comment: Lexeme): boolean =>
    comment.from === site.from || comment.to === site.to || slots.some((slot) => contains(comment, slot));
  return skeleton
    .commentsIn(site)
    .filter(
      (comment) => contains(site, comment) && !slots.some((slot) => contains(slot, comment)) && !isMatched(comment),
    );
}

/** A comment after a block's head goes above a new text of several lines, or else ends its first line. */
export function withHeadComment(skeleton: Skeleton, site: Site, code: string, comment?: Lexeme): string | undefined {
  const { text, language } = skeleton;
  const end = comment ? code.search(/[\r\n]/) : -1;
  if (!comment || comment.delimiter?.block || end <= 0 || text.lineAt(comment.from) !== text.lineAt(site.from))
    return undefined;
  const opener = skeleton.enclosing(comment.from);
  if ((opener >= site.from && text.charAt(opener) !== '{') || previousToken(skeleton, comment.from).text === ',')
    return undefined;
  const indentation = text.slice(text.lineAround(site.from).from, site.from);
  if (isSlot(site.parts[0]) && !indentation.trim())
    return text.of(comment) + text.lineEndingAt(site.from) + indentation + code;
  const own = Skeleton.of(language, code);
  if (
    own.kindAt(end - 1) === 'comment' ||
    placeForLineComment(own, 0) === undefined ||
    /<[\w<]/.test(code.slice(0, end))
  )
    return undefined;
  const space = /[ \t]*$/.exec(text.slice(site.from, comment.from))?.[0] || ' ';
  return code.slice(0, end) + space + text.of(comment) + code.slice(end);
}

/** The end of the line of `offset`, if a line comment may be put there. */
export function placeForLineComment(skeleton: Skeleton, offset: number): number | undefined {
  const { text, language } = skeleton;
  const { to } = text.lineAround(offset);
  const rest = text.slice(offset, to);
  const inLexeme = skeleton.kindAt(to) !== 'code' && to < text.length;
  const mayLeaveCode = ask(language, 'mayLeaveCode', rest);
  // A comment would undo a continuation.
  return inLexeme || mayLeaveCode || /\\\s*$/.test(rest) ? undefined : to;
}

/** The white space that follows a span up to the next token, which a line comment at its end needs to keep. */
export function spaceAfter({ text }: Skeleton, { to }: Span): string {
  return /^\s*/.exec(text.slice(to, to + 400))?.[0] ?? '';
}
