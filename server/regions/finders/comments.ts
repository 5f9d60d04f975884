import { UserError } from '../../base/errors';
import { MAX_NESTING, NEST_TOO_DEEP } from '../../base/limits';
import { styleCodeOf } from '../../rules/styles';
import type { Lexeme } from '../../skeleton/scan';
import type { Skeleton } from '../../skeleton/skeleton';
import { bisect, type Span } from '../../text/span';
import type { Finder, FinderContext, RawRegion } from '../finder';

/** A comment that holds another, and each one inside it. */
export function nestedCommentFinder(context: FinderContext): Finder | undefined {
  const { skeleton, variant } = context;
  const styleCodes = variant.styles[0]?.[1].byDepth
    ? { 0: styleCodeOf('comment') | variant.styles[0][1].styleCode }
    : undefined;
  return blockCommentFinder(context, true, (comment, found) => {
    const open: { from: number; to: number; depth: number }[] = [];
    const changes = [...depthChanges(skeleton, comment)];
    if (changes.some(([, depth]) => depth > MAX_NESTING)) throw new UserError(`comments ${NEST_TOO_DEEP}`);
    if (changes.length) found.push({ from: comment.from, to: comment.to, depth: 1, styleCodes });
    for (const [offset, depth] of changes) {
      if (depth > open.length + 1) found.push(open[open.push({ from: offset, to: comment.to, depth }) - 1]);
      else if (depth < open.length + 1) (open.pop() as { to: number }).to = offset;
    }
  });
}

/** re2c reads a scanner from such a comment, with comments of its own. */
const HOLDS_CODE = /^\S*!(?:\w+:)?re2c\b/;

/** Three or more lines that each start with the opener, as a margin, and then perhaps the closer's own line. */
function isBanner(comment: string, open: string): boolean {
  const lines = comment.split(/\r\n?|\n/).map((line) => line.trim());
  const margin = lines.filter((line, index) => index < lines.length - 1 || /[\p{L}\d]/u.test(line));
  return margin.length > 2 && margin.every((line) => line.startsWith(open));
}

export function commentInCommentFinder(context: FinderContext): Finder | undefined {
  return blockCommentFinder(context, false, (comment, found) => {
    const { open, close } = comment.delimiter?.spec ?? {};
    if (!open || open === close) return;
    const content = context.skeleton.text.of(comment);
    if (HOLDS_CODE.test(content) || isBanner(content, open)) return;
    for (let at = content.indexOf(open, open.length); at >= 0; at = content.indexOf(open, at + 1)) {
      // After a word or a slash it ends a glob, as in "src/* and".
      const standsAlone =
        /\s/.test(content[at + open.length] ?? '') && (at === open.length || !/[\w/.*]/.test(content[at - 1]));
      if (standsAlone) found.push({ from: comment.from + at, to: comment.from + at + open.length });
    }
  });
}

export function inlineCommentFinder(context: FinderContext): Finder {
  const { skeleton } = context;
  const { text } = skeleton;
  /** A comment that starts here and ends on its line. It is read no further than that. */
  const inlineAt = (offset: number): Span | undefined => {
    for (
      let index = text.indexAt(offset), from = offset - text.starts[index];
      index < text.chunks.length;
      index++, from = -1
    ) {
      const { lexemes } = skeleton.scanOf(index);
      const content = text.chunks[index].text;
      const piece = lexemes[bisect(lexemes.length, (at) => lexemes[at].from < from)];
      if (piece?.from !== from || piece.kind !== 'comment' || !piece.delimiter?.block) return undefined;
      if (/[\r\n]/.test(content.slice(Math.max(0, from), piece.to))) return undefined;
      if (piece.to <= content.length) return { from: offset, to: text.starts[index] + piece.to };
    }
    return undefined;
  };
  const codeFollows = (offset: number): boolean => {
    for (let at = offset; ; ) {
      const kind = at < text.length ? skeleton.kindAt(at) : 'code';
      const next =
        kind === 'comment' ? inlineAt(at)?.to : kind === 'code' && /[ \t]/.test(text.charAt(at)) ? at + 1 : undefined;
      if (next === undefined) return kind === 'string' || (kind === 'code' && /[^\r\n\\]/.test(text.charAt(at)));
      at = next;
    }
  };
  return {
    ordered: text.cutsLines,
    find(window, found) {
      const scan = skeleton.scanOf(window.chunk);
      for (const { from: local, delimiter } of scan.hasComments ? scan.lexemes : []) {
        const from = text.starts[window.chunk] + local;
        const comment = delimiter?.block && local >= 0 && from >= window.from && from < window.to && inlineAt(from);
        if (comment && codeFollows(comment.to) && context.startsAt(from) === from) found.push(comment);
      }
      return undefined;
    },
  };
}

/** Visits each block comment, whole, in the window in which it starts. */
function blockCommentFinder(
  context: FinderContext,
  nested: boolean,
  visit: (comment: Lexeme, found: RawRegion[]) => void,
): Finder | undefined {
  const { skeleton } = context;
  const suits = (delimiter: Lexeme['delimiter']): boolean =>
    delimiter?.kind === 'comment' && delimiter.block && (delimiter.spec.nested ?? false) === nested;
  if (!skeleton.language.delimiters.some(suits)) return undefined;
  return {
    ordered: true,
    find(window, found) {
      const start = skeleton.text.starts[window.chunk];
      const scan = skeleton.scanOf(window.chunk);
      for (const { from, delimiter } of scan.hasComments ? scan.lexemes : []) {
        const offset = start + from;
        const comment =
          from >= 0 && offset >= window.from && offset < window.to && suits(delimiter) && skeleton.lexemeAt(offset);
        if (comment && context.startsAt(offset) === offset) visit(comment, found);
      }
      return undefined;
    },
  };
}

function* depthChanges(skeleton: Skeleton, comment: Lexeme): Generator<[number, number]> {
  const { text } = skeleton;
  for (let index = text.indexAt(comment.from); index < text.chunks.length && text.starts[index] < comment.to; index++) {
    const { nesting } = skeleton.scanOf(index);
    const start = text.starts[index];
    const first = 2 * bisect(nesting.length / 2, (at) => start + nesting[2 * at] <= comment.from);
    for (let at = first; at < nesting.length && start + nesting[at] <= comment.to; at += 2)
      yield [start + nesting[at], nesting[at + 1]];
  }
}
