// Languages in which the head of a definition is spelled as a call is, so only its place tells them apart.
import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { previousToken, type Token } from '../structure/tokens';

const MOST_TOKENS = 2000;

const endsClause = ({ text }: Skeleton, token: Token): boolean =>
  token.kind === 'edge' || (token.text === '.' && /[\s%]/.test(text.charAt(token.to)));

/** The tokens from the last full stop up to `offset`, nearest first. */
function* clauseBefore(skeleton: Skeleton, offset: number): Generator<Token> {
  let token = previousToken(skeleton, offset);
  for (let count = 0; count < MOST_TOKENS && !endsClause(skeleton, token); count++) {
    yield token;
    token = previousToken(skeleton, token.from);
  }
}

/** Calls stand after a function's `->` or `when`. In an attribute, such as `-spec`, they may be types. */
export const erlang: Dialect = {
  judgeCall(skeleton, { from, before, after }) {
    if (/^(?:->|when)$/.test(after.text)) {
      if (endsClause(skeleton, before) || before.text === 'fun') return 'no';
      // After a semicolon, it may also be a guard of an `if`.
      if (before.text === ';') return skeleton.text.lineAround(from).from === from ? 'no' : undefined;
    }
    const first = [...clauseBefore(skeleton, from)].at(-1);
    return first && first.text !== '-' ? 'call' : undefined;
  },
};

/** Goals stand in a body. A head, and a term in it, are left in doubt. */
export const prolog: Dialect = {
  judgeCall(skeleton, { from, before }) {
    if (before.kind === 'word' && !/^(?:is|mod|rem|xor|initialization)$/.test(before.text)) return undefined;
    for (const token of clauseBefore(skeleton, from))
      if (token.kind === 'operator' && /^(?:[:?]-|-->)/.test(skeleton.text.slice(token.from, token.from + 3)))
        return 'call';
    return undefined;
  },
};

/** A method is `f(a): 1`, and a second local is `, f(a) = 1`. */
export const jsonnet: Dialect = {
  judgeCall: ({ text }, { before, after }) =>
    /^[{,]$/.test(before.text) && /^(?:\+?:|=(?!=))/.test(text.slice(after.from, after.from + 2)) ? 'no' : 'call',
};
