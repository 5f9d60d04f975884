import type { Skeleton } from '../skeleton/skeleton';
import { nextToken } from '../structure/tokens';
import type { Span } from '../text/span';

const SIGHT = 2000;
/** The dialects that take a comma at the end of a `select` list; of a table's columns. Plain `sql` may be any. */
const AFTER_SELECT = new Set(['bigquery', 'snowflake']);
const AFTER_COLUMNS = new Set(['sql', 'bigquery', 'snowflake', 'tsql']);
/** A project's table in backticks, a dbt model or `qualify`: each belongs to a dialect of the first kind. */
const LENIENT = /\b(?:from|join)\s+(?:`[^`\n]*[.-][^`\n]*`|\{\{\s*(?:ref|source)\()|\bqualify\s+\w/i;
const TABLE_HEAD =
  /\b(?:table\s+(?:if\s+not\s+exists\s+)?(?:[^\s(]|\[[^\]]*\]|"[^"]*")+|@\w+\s+(?:as\s+)?table|as\s+table)\s*$/i;

/** Whether the dialect that a text is in, or may be in, allows this comma at the end of a list. */
export function isAllowedComma(skeleton: Skeleton, comma: Span): boolean {
  const { text, language } = skeleton;
  const { id } = language;
  if (language.ids.includes('duckdb')) return true;
  const endsSelect = language.ids.some((each) => AFTER_SELECT.has(each));
  if (nextToken(skeleton, comma.to).text !== ')') {
    const around = text.slice(Math.max(0, comma.from - SIGHT), Math.min(text.length, comma.to + SIGHT));
    return endsSelect || (id === 'sql' && LENIENT.test(around));
  }
  const opener = skeleton.enclosing(comma.from);
  if (opener < 0) return false;
  if (nextToken(skeleton, opener + 1).text.toLowerCase() === 'select') return endsSelect || id === 'sql';
  return AFTER_COLUMNS.has(id) && TABLE_HEAD.test(text.slice(Math.max(0, opener - 200), opener));
}
