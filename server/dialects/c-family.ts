import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { headOf, isOperatorWord, isReserved, leadsToExpression } from '../structure/operands';
import { beforeTypeArguments, closerLength, typeArgumentsFrom } from '../structure/pairs/type-arguments';
import { HIDDEN, inTypeBody, startsStatement, tokenBefore } from '../structure/statements';
import { beforeGroup, nextToken, previousToken, type Token, tokensBefore } from '../structure/tokens';
import type { CallSite, Verdict } from '../structure/types';
import { holdsParameters, isAmongMembers, piecesBefore } from './c-declarations';
import { hasBracketMacro } from './c-macros';
import { cStatements, reachesExpression } from './c-statements';

/** What C, C++, Java, C# and Dart share: `T name(…)` declares. */
export const cFamily: Dialect = {
  ...cStatements,
  judgeCall,
  rereadsBrackets: hasBracketMacro,
  assignsToCalls: () => true,
  fuses: (pair) => pair === '[[' || undefined,
  isType: (language, { kind, tokens }) =>
    kind === 'other' &&
    tokens.every(({ kind, text }) =>
      kind === 'word' ? !isOperatorWord(language, text) : /^(?:[*&<>,]+|::)$/.test(text),
    ),
};

const QUALIFIERS = new Set(['const', 'noexcept', 'override', 'final', 'throws', 'requires', 'async', 'try']);
const MACRO = /^[A-Z_][A-Z\d_]+$/;

function judgeCall(skeleton: Skeleton, site: CallSite): Verdict {
  const { from, opener, before, after } = site;
  if (after.text === '{' || QUALIFIERS.has(after.text)) return 'no';
  if (before.kind === 'word') return judgeAfterWord(skeleton, site);
  if (/^(?:\*+|&&?)$/.test(before.text)) return judgeAfterPointer(skeleton, site);
  if (closerLength(before)) return followsType(skeleton, site) ? 'no' : 'call';
  if (before.text === '~') return isDestructor(skeleton, before) ? 'no' : 'call';
  if ((before.text === ',' || before.text === ':') && !isInParentheses(skeleton, from))
    return judgeInSeries(skeleton, site);
  if (before.text === ']')
    return holdsParameters(skeleton, opener) || isAmongMembers(skeleton, from) ? 'no' : 'unlikely';
  if (headOf(skeleton, before)) return 'call';
  if (site.startsStatement || before.text === ')') return judgeAtStart(skeleton, site);
  if (before.text === '=' && isAlias(skeleton, before)) return 'no';
  // `A<B()>` may hold a function's type, or a constant.
  if (before.text === '<' && isTypeArguments(skeleton, before.from))
    return holdsParameters(skeleton, opener) ? 'no' : 'likely';
  if (!/^[(,]$/.test(before.text) || !holdsParameters(skeleton, opener)) return 'call';
  // A macro can take a type, as `va_arg(a, int)` does, and a parameter can be a function.
  return MACRO.test(nameOf(skeleton, site)) ? 'likely' : 'unlikely';
}

/** Whether the `>` before a name ends its type, or the `template <…>` of a constructor. */
function followsType(skeleton: Skeleton, { from, before }: CallSite): boolean {
  if (beforeTypeArguments(skeleton, before) >= 0) return true;
  const pieces = isInParentheses(skeleton, from) ? [] : piecesBefore(skeleton, from);
  return pieces.at(-1)?.text === '<';
}

function judgeAfterWord(skeleton: Skeleton, { before, after }: CallSite): Verdict {
  const { language } = skeleton;
  if (leadsToExpression(language, before.text)) return 'call';
  // In `int HOOK(x) name(…)`, the declared name comes later.
  const declaresLater = after.kind === 'word' && /^[a-z]/.test(after.text) && !isReserved(language, after.text);
  if (declaresLater && nextToken(skeleton, after.to).text === '(') return 'call';
  return before.broken && MACRO.test(before.text) ? 'unlikely' : 'no';
}

/** `A *f(x);` declares, and `a * f(x)` multiplies. */
function judgeAfterPointer(skeleton: Skeleton, site: CallSite): Verdict {
  const { from, opener, after } = site;
  const { language } = skeleton;
  if (isInParentheses(skeleton, from)) return holdsParameters(skeleton, opener) ? 'unlikely' : 'call';
  const pieces = piecesBefore(skeleton, from);
  const fitsInType = ({ kind, text, from: at }: Token): boolean =>
    kind === 'word'
      ? !leadsToExpression(language, text)
      : /^(?:[*&]+|::|:|\[|)$/.test(text) || (text === '<' && isTypeArguments(skeleton, at));
  if (pieces[0]?.kind !== 'word' || !pieces.every(fitsInType))
    return !reachesExpression(pieces) && holdsParameters(skeleton, opener) ? 'unlikely' : 'call';
  const hasTypeWord = pieces.some(({ text }) => isReserved(language, text));
  if (hasTypeWord || holdsParameters(skeleton, opener) || isAmongMembers(skeleton, from)) return 'no';
  if (after.text === ';' && isOutsideFunctions(skeleton, site)) return 'no';
  return /^[;=(]$/.test(after.text) || after.kind === 'word' ? 'unlikely' : 'call';
}

/** No expression stands in a namespace. A file may be a fragment of a body, so there the spacing must agree: `A *f()`. */
function isOutsideFunctions(skeleton: Skeleton, { from, before }: CallSite): boolean {
  const opener = skeleton.enclosing(from);
  if (opener < 0) return (before.to === from) !== (previousToken(skeleton, before.from).to === before.from);
  const head = skeleton.text.charAt(opener) === '{' ? piecesBefore(skeleton, opener) : [];
  return head.some(({ text }) => text === 'namespace') || (head[0]?.text === 'extern' && head.length === 2);
}

/** After a comma or a colon: an item, a labelled statement, a constructor's initializer, or one more declared name. */
function judgeInSeries(skeleton: Skeleton, site: CallSite): Verdict {
  const { from, before, after } = site;
  const pieces = piecesBefore(skeleton, from);
  const texts = pieces.map(({ text }) => text);
  if (texts.at(-1) === '<') return 'likely';
  if (texts.includes('?') || skeleton.language.expressions?.opens.has(texts[0])) return 'call';
  if (texts.some((text, at) => text === ':' && /^(?:\(|noexcept|try)$/.test(texts[at - 1]))) return 'no';
  if (after.text === '}' && !inTypeBody(skeleton, from)) return 'call';
  // The statement seems to start here after `a{1}` or a directive, which may be among a constructor's initializers.
  if (/^[,:]$/.test(texts[0])) return followsParameters(skeleton, site) ? 'no' : 'likely';
  if (before.text === ':') return isAmongMembers(skeleton, from) ? 'no' : 'call';
  const second = pieces.find((_, at) => at > 0 && !/^(?:::|<)$/.test(texts[at]) && texts[at - 1] !== '::');
  if (pieces[0]?.kind !== 'word' || after.text === '}' || isOperatorWord(skeleton.language, texts[0])) return 'call';
  if (second?.kind === 'word' && !isOperatorWord(skeleton.language, second.text)) return 'no';
  return /^[*&]+$/.test(second?.text ?? '') ? 'likely' : 'call';
}

/** Whether a series such as `a{1}, b(2)` goes back to a `:` after a constructor's parameters. */
function followsParameters(skeleton: Skeleton, { from }: CallSite): boolean {
  for (const token of tokensBefore(skeleton, from)) {
    if (token.text === ';' || token.text === '?') return false;
    if (token.text === ':') return /^(?:\)|noexcept)$/.test(previousToken(skeleton, token.from).text);
  }
  return false;
}

/** With no type before it, only a constructor is declared. */
function judgeAtStart(skeleton: Skeleton, site: CallSite): Verdict {
  const { from, opener, before, after } = site;
  if (before.text === ')') {
    // As in `new (place) A(1)` and `decltype(a) b(1)`.
    const owner = previousToken(skeleton, Math.max(0, beforeGroup(skeleton, before)));
    if (/^(?:new|decltype|typeof|__typeof__|explicit|__attribute__)$/.test(owner.text)) return 'no';
    return owner.kind === 'word' && holdsParameters(skeleton, opener) ? 'unlikely' : 'call';
  }
  if (after.text === ':' && before.text !== HIDDEN) return 'no';
  if (after.text === '=' && /^(?:default|delete)$/.test(nextToken(skeleton, after.to).text)) return 'no';
  if (isAmongMembers(skeleton, from)) return 'no';
  if (after.text === ':') return followsQuestion(skeleton, from) ? 'call' : 'no';
  if (!holdsParameters(skeleton, opener)) return 'call';
  return MACRO.test(nameOf(skeleton, site)) ? 'likely' : 'unlikely';
}

function followsQuestion(skeleton: Skeleton, offset: number): boolean {
  for (const { text } of tokensBefore(skeleton, offset)) if (/^[?;}]$/.test(text)) return text === '?';
  return false;
}

/** `using F = A(B);` names a function's type. */
const isAlias = (skeleton: Skeleton, equals: Token): boolean =>
  previousToken(skeleton, previousToken(skeleton, equals.from).from).text === 'using';

function isDestructor(skeleton: Skeleton, tilde: Token): boolean {
  const earlier = tokenBefore(skeleton, tilde.from);
  if (earlier.kind === 'word') return !leadsToExpression(skeleton.language, earlier.text);
  if (earlier.text === '::')
    return !/^(?:\.|->)$/.test(previousToken(skeleton, previousToken(skeleton, earlier.from).from).text);
  return (startsStatement(skeleton, earlier) || earlier.text === ':') && isAmongMembers(skeleton, tilde.from);
}

const nameOf = ({ text }: Skeleton, { from, opener }: CallSite): string => text.slice(from, opener).trim();

const isTypeArguments = (skeleton: Skeleton, offset: number): boolean =>
  typeArgumentsFrom(skeleton, nextToken(skeleton, offset)) !== undefined;

function isInParentheses(skeleton: Skeleton, offset: number): boolean {
  const opener = skeleton.enclosing(offset);
  return opener >= 0 && /[([]/.test(skeleton.text.charAt(opener));
}
