import type { Skeleton } from '../skeleton/skeleton';
import { ask } from './dialect';
import { endsAtLine, endsOperand, isAccess, isCast, pastSuffix } from './operands';
import { binaryAt } from './shape';
import { HIDDEN, startsStatement, tokenAfter, tokenBefore } from './statements';
import type { Side } from './types';

export function leftSide(skeleton: Skeleton, offset: number): Side {
  const { language } = skeleton;
  const table = language.expressions;
  const token = tokenBefore(skeleton, offset);
  const { text } = token;
  if (!table) return { kind: 'free', token };
  if (token.kind === 'edge' && text === HIDDEN) return { kind: 'unknown', token };
  if (token.kind === 'open' || text === ',' || startsStatement(skeleton, token)) return { kind: 'free', token };
  if (isAccess(skeleton, token)) return { kind: 'member', token };
  if (text === ')' && language.has('casts'))
    return { kind: 'operator', token, operator: { text: '()', level: table.prefix.get('!'), prefix: true } };
  if (endsOperand(skeleton, token) && !table.binary.has(text))
    return table.opens.has(text)
      ? { kind: 'free', token }
      : { kind: 'operand', token, operator: ask(language, 'application', skeleton, token) };
  const own = ask(language, 'leftSide', skeleton, token, offset);
  if (own) return own;
  const earlier = tokenBefore(skeleton, token.from);
  const joined = `${earlier.text} ${text}`;
  if (table.binary.has(joined))
    return { kind: 'operator', token, operator: { text: joined, level: table.binary.get(joined), prefix: false } };
  const mayBeInfix = table.binary.has(text) || !table.prefix.has(text);
  const infix = mayBeInfix && endsOperand(skeleton, earlier) && !(earlier.broken && endsAtLine(skeleton, token.from));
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
  if (table.closes.has(text) || table.looser.has(text)) return { kind: 'free', token };
  if (operator.level) return { kind: 'operator', token, operator };
  // Where `=` is no operator, what stands before it is a target or a type.
  if (text.endsWith('=') && table.opens.has(text) && table.binary.size) return { kind: 'free', token };
  if (
    token.broken &&
    language.has('optional-semicolons') &&
    (token.kind !== 'operator' || text === '++' || text === '--')
  )
    return { kind: 'free', token };
  if (isAccess(skeleton, token) || table.postfix.has(text)) return { kind: 'suffix', token };
  return { kind: token.kind === 'operator' || language.keywords.has(text) ? 'unknown' : 'operand', token };
}
