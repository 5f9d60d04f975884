import { SyntaxFault, UserError } from '../base/errors';
import type { Language } from '../language/language';
import { findMatches, type Match } from '../pattern/matcher';
import { buildEdits } from '../rewrite/builder';
import { type Lesson, lessonsOf } from '../rewrite/learn/lessons';
import { isSameCode } from '../rewrite/learn/sample';
import { Skeleton } from '../skeleton/skeleton';
import { applyEdits, outerFirst, type Span } from '../text/span';
import { isPartOfResult } from './findings';
import { type PatternQuery, variantOf } from './query';
import { siteOf } from './sites';

export interface Learnt {
  readonly query: PatternQuery & { readonly template: string };
  /** Where the edit lies in the new text. */
  readonly place: Span;
}

/** The rewrite that one example shows. Undefined if it has no literal name, or none gives the example's own result. */
export function learn(language: Language, before: string, after: string): Learnt | undefined {
  for (const lesson of lessonsOf(language, before, after)) {
    const { pattern, template, result } = lesson;
    const skeleton = Skeleton.of(language, before);
    if (!givesResult(skeleton, lesson, after)) continue;
    // Where items change places, the result looks like what it was made from.
    const results = matchesOf(skeleton, { pattern: result });
    const done = results && !isPartOfResult(results, lesson.before) ? result : undefined;
    return { query: { pattern, template, learnt: { done } }, place: lesson.after };
  }
  return undefined;
}

function givesResult(skeleton: Skeleton, { pattern, template, before }: Lesson, after: string): boolean {
  const query = { pattern, template };
  const match = matchesOf(skeleton, query)?.find((each) => outerFirst(each, before) === 0);
  const site = match && siteOf({ skeleton }, { ...match, call: undefined, variant: variantOf(query) });
  const edits = site && !site.objection ? buildEdits(skeleton, [site], true).edits : [];
  return isSameCode(skeleton.language, applyEdits(skeleton.text.toString(), edits), after);
}

/** Undefined if it is no pattern. */
function matchesOf(skeleton: Skeleton, query: PatternQuery): Match[] | undefined {
  try {
    const reading = variantOf(query).pattern?.in(skeleton.language);
    if (!reading || reading instanceof SyntaxFault) return undefined;
    return findMatches(skeleton, reading, { from: 0, to: skeleton.text.length }, () => {});
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
