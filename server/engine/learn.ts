import { SyntaxFault, UserError } from '../base/errors';
import type { Language } from '../language/language';
import { findMatches, type Match } from '../pattern/matcher';
import { buildEdits } from '../rewrite/builder';
import { lessonsOf } from '../rewrite/learn/lessons';
import { modulesIn } from '../rewrite/learn/modules';
import { isSameCode } from '../rewrite/learn/sample';
import { Skeleton } from '../skeleton/skeleton';
import { applyEdits, contains, outerFirst, type Span } from '../text/span';
import type { Text } from '../text/text';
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

const VALUE_IS_DUE = '_ = ';

/** As `learn`, for an example with no code around it. At the start of a text, `{ ...a }` would be a block. */
export function learnFromFragment(language: Language, before: string, after: string): Learnt['query'] | undefined {
  const own = learn(language, before, after);
  if (own || !language.expressions) return own?.query;
  const asValue = learn(language, VALUE_IS_DUE + before, VALUE_IS_DUE + after);
  return asValue && asValue.place.from >= VALUE_IS_DUE.length ? asValue.query : undefined;
}

/**
 * The rewrite that one example shows. Undefined if it has no literal name, or none gives the example's own result.
 * `home` is the text that the example is from.
 */
export function learn(
  language: Language,
  before: string,
  after: string,
  family?: string,
  home?: Text,
): Learnt | undefined {
  const skeleton = Skeleton.of(language, before);
  for (const lesson of lessonsOf(language, before, after, modulesIn(language, home ?? skeleton.text))) {
    const receivers = Object.keys(lesson.receivers).length ? lesson.receivers : undefined;
    const learnt = { family, receivers, done: undefined as string | undefined };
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
