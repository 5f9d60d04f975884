import type { Query } from 'web-tree-sitter';
import { messageOf, SyntaxFault } from '../base/errors';
import { grammarNamed, treeSitter } from '../skeleton/grammars';

const MOST_QUERIES = 500;
const compiled = new Map<string, Query | SyntaxFault>();

/** A query for one grammar, or why that grammar refuses it. Compiling is slow, so queries outlive their rule sets. */
export function queryFor(source: string, grammar: string): Query | SyntaxFault {
  const key = `${grammar}\n${source}`;
  let query = compiled.get(key);
  if (!query) {
    try {
      query = new (treeSitter().Query)(grammarNamed(grammar), source);
    } catch (error) {
      query = new SyntaxFault(
        `not a valid query for ${grammar}: ${messageOf(error)}`,
        (error as { index?: number }).index ?? 0,
      );
    }
    if (compiled.size >= MOST_QUERIES) compiled.clear();
    compiled.set(key, query);
  }
  return query;
}
