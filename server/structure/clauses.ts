// A query's commas part the items of its clauses, and not those of the brackets around it.
import type { Language } from '../language/language';
import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import { tokensIn } from './outer-tokens';
import type { List } from './types';

const LEADS_CLAUSE = /^(?:select|with|values|distinct|all|set|insert|update|delete|table|for|rows|range)$/;
const INSIDE_CLAUSE =
  /(?:^| )(?:(?:order|group|partition|cluster|distribute|sort) by|(?:ignore|respect) nulls|(?:select|from|separator|limit|returning|passing) \S)/;

export const isQueryLanguage = ({ keywords, spec }: Language): boolean =>
  spec.ignoreCase === true && ['select', 'from', 'where'].every((word) => keywords.has(word));

export function holdsClauses(skeleton: Skeleton, list: List): boolean {
  const { language, text } = skeleton;
  const isQuery = isQueryLanguage(language);
  if (!isQuery && !/\bfrom\s/i.test(text.of(list))) return false;
  const wordsOf = (span: Span): string[] =>
    tokensIn(skeleton, span).map((token) => (token.kind === 'string' ? '""' : token.text.toLowerCase()));
  const items = list.items.map(wordsOf);
  if (!isQuery)
    // As in C#'s `from a in b orderby c, d select a`.
    return items.some((words) => /(?:^| )from \w+ (?:\w+ )?in /.test(words.join(' ')) && !words.includes('select'));
  return (
    (items[0].length > 1 && LEADS_CLAUSE.test(items[0][0])) ||
    (items.length === 1 && items[0].some((word) => /^(?:as|using|in)$/.test(word))) ||
    items.some((words) => INSIDE_CLAUSE.test(words.join(' ')))
  );
}
