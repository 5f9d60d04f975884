import { SyntaxFault, UserError } from '../base/errors';
import type { Language } from '../language/language';
import { findMatches, type Match } from '../pattern/matcher';
import { buildEdits } from '../rewrite/builder';
import { lessonsOf } from '../rewrite/learn/lessons';
import { isSameCode } from '../rewrite/learn/sample';
import { Skeleton } from '../skeleton/skeleton';
import { applyEdits, contains, outerFirst, type Span } from '../text/span';
import { isPartOfResult } from './findings';
import { type PatternQuery, variantOf } from './query';
import { siteWith } from './sites';

export interface Learnt {
  readonly query: PatternQuery & { readonly template: string };
  /** Where the edit lies in the new text. */
  readonly place: Span;
  /** A place that has been edited cannot be told from one that has not. */
  readonly hidesDone: boolean;
}

/** The rewrite that one example shows. Undefined if it has no literal name, or none gives the example's own result. */
export function learn(language: Language, before: string, after: string, family?: string): Learnt | undefined {
  const skeleton = Skeleton.of(language, before);
  for (const lesson of lessonsOf(language, before, after)) {
    const learnt: { done?: string; family?: string } = { family };
    const query = { pattern: lesson.pattern, template: lesson.template, learnt };
    if (!givesResult(skeleton, query, lesson.before, after)) continue;
    const stillMatches = matchesOf(Skeleton.of(language, after), query)?.some((match) => contains(lesson.after, match));
    // Where items change places, the result looks like what it was made from, and so tells nothing.
    const results = stillMatches ? matchesOf(skeleton, { pattern: lesson.result }) : undefined;
    if (results && !isPartOfResult(results, lesson.before)) learnt.done = lesson.result;
    return { query, place: lesson.after, hidesDone: Boolean(stillMatches) && !learnt.done };
  }
  return undefined;
}

function givesResult(skeleton: Skeleton, query: PatternQuery, place: Span, after: string): boolean {
  const match = matchesOf(skeleton, query)?.find((each) => outerFirst(each, place) === 0);
  const variant = match && variantOf(query);
  const site = variant && siteWith(skeleton, { ...match, call: undefined, variant }, variant.template('fix') ?? []);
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
