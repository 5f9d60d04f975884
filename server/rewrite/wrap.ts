import { UserError } from '../base/errors';
import type { Template } from '../pattern/template';
import type { Skeleton } from '../skeleton/skeleton';
import { trimmed } from '../structure/lists';
import type { Span } from '../text/span';
import { imbalanceOf } from './balance';
import { indentationAt, unitAt } from './layout/indent';
import { isSlot, partsOf, type Site } from './site';

/** The site that puts a template around a selection, which is its `:[0]`. */
export function wrapSite(skeleton: Skeleton, selection: Span, template: Template): Site {
  const { language, text } = skeleton;
  const whole = trimmed(skeleton, selection);
  if (whole.from >= whole.to) throw new UserError('select the text to wrap first');
  const isLines = text.leadsLine(whole.from) && !text.slice(whole.to, text.lineAround(whole.to).to).trim();
  const laidOut = (isLines && asBlock(template, unitAt(skeleton, whole.from))) || template;
  const after = laidOut[laidOut.findLastIndex((part) => typeof part !== 'string') + 1];
  const span = String(after).startsWith('\n') ? whole : withoutLineComment(skeleton, whole);
  const parts = partsOf(laidOut, () => span);
  const [first, last] = [skeleton.lexemeAt(span.from), skeleton.lexemeAt(span.to - 1)];
  const isInLexeme = first !== undefined && first.from < span.from && span.to < first.to;
  const structural = !isInLexeme && !language.spec.prose;
  const base = indentationAt(skeleton, span.from);
  const site: Site = {
    ...span,
    structural,
    parts: parts.map((part, at) => {
      const indentation = /\n([ \t]*)$/.exec(String(parts[at - 1]))?.[1];
      return isSlot(part) && indentation !== undefined
        ? { ...part, isText: true, shift: { from: base, to: base + indentation } }
        : part;
    }),
  };
  if (!structural) return site;
  const cutsLexeme = (first && first.from < span.from) || (last && last.to > span.to);
  const objection = cutsLexeme
    ? 'the selection holds only a part of a string or a comment'
    : imbalanceOf(skeleton, { ...site, parts: [] }, [])
      ? 'the selection holds only one end of a bracket or a block'
      : imbalanceOf(skeleton, site, [span]);
  return { ...site, objection };
}

/** `if (a) { :[0] }` on three lines, and `with a: :[0]` on two. Undefined if the selection is no body there. */
function asBlock(template: Template, unit: string): Template | undefined {
  const [head, body, tail = ''] = template;
  if (template.length > 3 || typeof head !== 'string' || typeof tail !== 'string' || (head + tail).includes('\n'))
    return undefined;
  const isBody = head.endsWith(' ') && (tail ? /^;? +[\p{L})\]}<\\#]/u.test(tail) : /: +$/.test(head));
  return isBody ? [`${head.trimEnd()}\n${unit}`, body, tail && `\n${tail.replace(/^[ ;]+/, '')}`] : undefined;
}

/** A comment at its end would hide what the template puts after it. */
function withoutLineComment(skeleton: Skeleton, span: Span): Span {
  const comment = skeleton.lexemeAt(span.to - 1);
  const isLineComment = comment?.kind === 'comment' && !comment.delimiter?.block && comment.from > span.from;
  return isLineComment ? trimmed(skeleton, { from: span.from, to: comment.from }) : span;
}
