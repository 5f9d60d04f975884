import type { Skeleton } from '../skeleton/skeleton';
import { endsAtLine, endsOperand, isCast, pastSuffix } from './operands';
import { binaryAt, type Operator } from './shape';
import { HIDDEN, startsStatement, statementBefore, tokenAfter, tokenBefore } from './statements';
import type { Token } from './tokens';

/**
 * What stands on one side of an expression. `free` takes any expression; `operator` competes for its operand;
 * `suffix` is a member, call or subscript; `member` makes it a member's name; `operand` is another operand, or a
 * name that is being declared; `unknown` is anything else.
 */
export interface Side {
  readonly kind: 'free' | 'operator' | 'suffix' | 'member' | 'operand' | 'unknown';
  readonly token: Token;
  readonly operator?: Operator;
}

export function leftSide(skeleton: Skeleton, offset: number): Side {
  const { language } = skeleton;
  const table = language.expressions;
  const token = tokenBefore(skeleton, offset);
  const { text } = token;
  if (!table) return { kind: 'free', token };
  if (token.kind === 'edge' && text === HIDDEN) return { kind: 'unknown', token };
  if (token.kind === 'open' || text === ',' || startsStatement(skeleton, token)) return { kind: 'free', token };
  if (table.access.has(text)) return { kind: 'member', token };
  if (text === ')' && language.has('casts'))
    return { kind: 'operator', token, operator: { text: '()', level: table.prefix.get('!'), prefix: true } };
  if (endsOperand(skeleton, token) && !table.binary.has(text))
    return { kind: table.opens.has(text) ? 'free' : 'operand', token };
  const earlier = tokenBefore(skeleton, token.from);
  // TypeScript's `<T>x` is a cast.
  if (text === '>' && language.has('method-definitions') && earlier.to === token.from && token.to === offset)
    return { kind: 'unknown', token };
  const joined = `${earlier.text} ${text}`;
  if (table.binary.has(joined))
    return { kind: 'operator', token, operator: { text: joined, level: table.binary.get(joined), prefix: false } };
  // After the `in` of Python's `for`, only a conditional or a lambda needs parentheses.
  const loop =
    text === 'in' &&
    language.has('line-ends-outside-brackets') &&
    statementBefore(skeleton, token.from).tokens.findLast((each) => each.text === 'for' || each.text === 'in');
  const loosest = table.binary.get('or');
  if (loop && loop.text === 'for' && loosest)
    return { kind: 'operator', token, operator: { text, level: { ...loosest, groups: 'right' }, prefix: false } };
  const infix = endsOperand(skeleton, earlier) && !(earlier.broken && endsAtLine(skeleton, token.from));
  if (table.opens.has(text) && !(infix && token.kind === 'word' && table.binary.has(text)))
    return { kind: 'free', token };
  const level = (infix ? table.binary : table.prefix).get(text);
  // After a cast, `-` may be a sign and not a difference: the tighter reading is the safe one.
  const signed = earlier.text === ')' && isCast(skeleton, earlier) && table.prefix.get(text);
  if (signed) return { kind: 'operator', token, operator: { text, level: signed, prefix: true } };
  return level ? { kind: 'operator', token, operator: { text, level, prefix: !infix } } : { kind: 'unknown', token };
}

export function rightSide(skeleton: Skeleton, offset: number): Side {
  const { language } = skeleton;
  const table = language.expressions;
  const token = tokenAfter(skeleton, offset);
  const { text } = token;
  if (!table) return { kind: 'free', token };
  if (token.kind === 'edge') return { kind: text === HIDDEN ? 'unknown' : 'free', token };
  if (token.kind === 'close' || text === ',' || text === ';') return { kind: 'free', token };
  if (text !== '<' && text !== '{' && pastSuffix(skeleton, offset) >= 0) return { kind: 'suffix', token };
  const operator = binaryAt(skeleton, token);
  if (token.broken && endsAtLine(skeleton, offset)) {
    // Some languages that end statements at line ends still go on where the next line cannot start one.
    const mayGoOn =
      language.has('line-ends') &&
      token.kind === 'operator' &&
      (!table.prefix.has(text) || /[([]/.test(skeleton.text.charAt(skeleton.enclosing(offset))));
    if (!mayGoOn) return { kind: 'free', token };
  }
  if (table.closes.has(text)) return { kind: 'free', token };
  if (operator.level) return { kind: 'operator', token, operator };
  if (
    token.broken &&
    language.has('optional-semicolons') &&
    (token.kind !== 'operator' || text === '++' || text === '--')
  )
    return { kind: 'free', token };
  if (table.access.has(text) || table.postfix.has(text)) return { kind: 'suffix', token };
  return { kind: token.kind === 'operator' || language.keywords.has(text) ? 'unknown' : 'operand', token };
}
