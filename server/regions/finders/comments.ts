import { UserError } from '../../base/errors';
import { MAX_NESTING, NEST_TOO_DEEP } from '../../base/limits';
import { styleCodeOf } from '../../rules/styles';
import type { Lexeme } from '../../skeleton/scan';
import type { Skeleton } from '../../skeleton/skeleton';
import { bisect } from '../../text/span';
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

export function commentInCommentFinder(context: FinderContext): Finder | undefined {
  return blockCommentFinder(context, false, (comment, found) => {
    const { open, close } = comment.delimiter?.spec ?? {};
    if (!open || open === close) return;
    const content = context.skeleton.text.of(comment);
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
  return {
    ordered: false,
    find(window, found) {
      const start = skeleton.text.starts[window.chunk];
      const content = skeleton.text.chunks[window.chunk].text;
      const { lexemes } = skeleton.scanOf(window.chunk);
      const isInline = ({ from, to, kind, delimiter }: Lexeme): boolean =>
        kind === 'comment' &&
        from >= 0 &&
        to <= content.length &&
        delimiter?.block === true &&
        !/[\r\n]/.test(content.slice(from, to));
      const codeFollows = (index: number): boolean => {
        for (let at = lexemes[index].to, next = index + 1; ; at++) {
          if (lexemes[next]?.from === at && isInline(lexemes[next])) at = lexemes[next++].to - 1;
          else if (lexemes[next]?.from === at) return lexemes[next].kind === 'string';
          else if (content[at] !== ' ' && content[at] !== '\t') return /[^\r\n\\]/.test(content[at] ?? '');
        }
      };
      lexemes.forEach((lexeme, index) => {
        const from = start + lexeme.from;
        if (
          isInline(lexeme) &&
          from >= window.from &&
          from < window.to &&
          codeFollows(index) &&
          context.startsAt(from) === from
        )
          found.push({ from, to: start + lexeme.to });
      });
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
      for (const { from, delimiter } of skeleton.scanOf(window.chunk).lexemes) {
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
