import type { Dialect } from '../structure/dialect';

/** These are keywords only in a query, and names anywhere else. */
const QUERY_WORDS = new Set(['where', 'select', 'orderby', 'by', 'on', 'equals', 'group', 'when']);

export const csharp: Dialect = {
  judgeCall: (_, { before }) => (QUERY_WORDS.has(before.text) ? 'likely' : undefined),
};
