import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import type { Mark } from '../structure/pairs/mark';
import { statementBefore } from '../structure/statements';
import { nextToken, pastGroup, previousToken, type Token } from '../structure/tokens';

/** A `do 10` ends with the statement labelled 10, whatever that is. */
const LABELLED = 1 << 28;
/** For a closer whose kind its own words do not settle. */
const ANY_KIND = 2 * LABELLED - 1;
const KINDS =
  /^(?:if|do|select|where|forall|associate|block|critical|interface|enum|team|type|(?:sub)?module|procedure|subroutine|function)$/;

/** Fortran reserves no word, so each is a block word only in the right kind of statement. */
export const fortran: Dialect = {
  /** They make an argument a copy, and belong to statements such as `case (1)`. */
  needsOwnParentheses: ({ left, right }) =>
    (left.kind === 'free' && right.kind === 'free' && left.token.text !== '=') || undefined,
  refuse: ({ skeleton, span, shape, left }) =>
    left.token.text === ')' &&
    !left.token.broken &&
    /^(?:if|do|select|block)$/.test(shape.tokens[0]?.text) &&
    nextToken(skeleton, span.from).text !== shape.tokens[0].text
      ? 'an "if" of one line cannot hold another, or a block'
      : undefined,
  /** A declaration such as `real x(3), y(3)`. */
  judgeCall(skeleton, { from, before, startsStatement }) {
    if (!startsStatement && before.text !== ',' && before.kind !== 'word') return undefined;
    return skeleton.language.expressions?.declares.has(statementBefore(skeleton, from).tokens[0]?.text)
      ? 'no'
      : undefined;
  },

  judgeMark(skeleton, mark) {
    const word = skeleton.text.of(mark).toLowerCase().replace(/\s+/g, '');
    const lead = tokensOfLine(skeleton, mark.from, -1);
    const rest = tokensOfLine(skeleton, mark.to, 1);
    if (/^\d/.test(word)) {
      const isEndDo = /^end ?do\b/.test(
        rest
          .slice(0, 2)
          .map(({ text }) => text)
          .join(' '),
      );
      return lead.length || isEndDo ? false : { ...mark, kinds: LABELLED, name: String(Number(word)), optional: true };
    }
    const label = lead[0]?.kind === 'number' ? lead.shift() : undefined;
    if (lead.length === 2 && lead[0].kind === 'word' && lead[1].text === ':') lead.length = 0;
    if (word === 'function' || word === 'subroutine')
      return namesProcedure(word, rest) && lead.every(isPrefix) ? { ...mark, name: word } : false;
    const [next, second] = rest;
    if (
      lead.length ||
      /^(?:=>?|%|:)$/.test(next?.text) ||
      (next?.text === '(' && /^(?:=>?|%|\()$/.test(second?.text) && !/^(?:where|forall)$/.test(word))
    )
      return false;
    return judgeStatement(mark, word, rest, label);
  },
};

/** A part of `pure real(8)` or `character*3`. Any word may be a macro for one. */
const isPrefix = ({ kind, text }: Token): boolean =>
  kind === 'word' ? text !== 'end' : kind === 'number' || text === '*' || text === '(';

/** A preprocessor may make the name, or a part of it, as in `function sum_${kind}$(a)`. */
function namesProcedure(word: string, [first, second]: readonly Token[]): boolean {
  if (first?.text === '$') return true;
  return first?.kind === 'word' && (word === 'subroutine' || second?.text === '(' || second?.text === '$');
}

function judgeStatement(mark: Mark, word: string, rest: readonly Token[], label?: Token): Mark | false | undefined {
  const [next, second] = rest;
  const only = (holds: boolean): false | undefined => (holds ? undefined : false);
  switch (word) {
    case 'if':
      return only(second?.text === 'then' && rest.length === 2);
    case 'where':
    case 'forall':
      return only(next?.text === '(' && rest.length === 1);
    case 'do':
      return next?.kind === 'number'
        ? { ...mark, kinds: LABELLED, name: String(Number.parseInt(next.text, 10)) }
        : undefined;
    case 'enddo':
      return { ...mark, kinds: mark.kinds | LABELLED, name: label && String(Number(label.text)) };
    case 'type':
      return only(
        (next !== undefined &&
          next.text !== '(' &&
          next.text !== '*' &&
          next.kind !== 'string' &&
          next.kind !== 'number' &&
          second?.text !== ',') ||
          next?.text === ',',
      );
    case 'module':
      return rest.length === 1 && { ...mark, name: word };
    case 'program':
    case 'submodule':
    case 'blockdata':
      return { ...mark, name: word };
    case 'endsubroutine':
    case 'endfunction':
    case 'endmodule':
    case 'endsubmodule':
      return { ...mark, name: word.slice('end'.length) };
    // It may as well end a `block` that is named `data`.
    case 'endblockdata':
      return { ...mark, kinds: ANY_KIND };
    case 'endprogram':
      return next ? { ...mark, name: 'program' } : { ...mark, optional: true };
    case 'block':
      return only(!next);
    // A main program needs no first statement, and in an interface `module procedure` needs no end.
    case 'end':
      if (!next || next.text === 'program') return { ...mark, optional: true };
      // An `&` has parted it from its kind, or that is an extension's, as in `end structure`.
      return KINDS.test(next.text) && { ...mark, kinds: ANY_KIND };
    case 'contains':
    case 'moduleprocedure':
      return { ...mark, optional: true };
    default:
      return undefined;
  }
}

/** The other tokens of a statement on one side of `offset`, in order, each group by its opener. */
function tokensOfLine(skeleton: Skeleton, offset: number, step: 1 | -1): Token[] {
  const tokens: Token[] = [];
  for (let at = offset; at >= 0 && tokens.length < 12; ) {
    const token = step > 0 ? nextToken(skeleton, at) : previousToken(skeleton, at);
    if (token.broken || token.kind === 'edge' || token.text === ';') break;
    at = step > 0 ? pastGroup(skeleton, token) : token.kind === 'close' ? skeleton.partner(token.from) : token.from;
    tokens.push(token.kind === 'close' ? { ...token, text: '(' } : token);
  }
  return step > 0 ? tokens : tokens.reverse();
}
