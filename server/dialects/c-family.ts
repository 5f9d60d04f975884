import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { isOperatorWord, isReserved, leadsToExpression } from '../structure/operands';
import { beforeTypeArguments } from '../structure/pairs/type-arguments';
import { inTypeBody, startsStatement, statementBefore, tokenBefore } from '../structure/statements';
import { nextToken, pastGroup, type Token } from '../structure/tokens';
import type { CallSite, Verdict } from '../structure/types';

/** What C, C++, Java, C# and Dart share: `T name(…)` declares. */
export const cFamily: Dialect = {
  judgeCall,
  assignsToCalls: () => true,
  fuses: (pair) => pair === '[[' || undefined,
  isType: (language, { kind, tokens }) =>
    kind === 'other' &&
    tokens.every(({ kind, text }) =>
      kind === 'word' ? !isOperatorWord(language, text) : /^(?:[*&<>,]+|::)$/.test(text),
    ),
};

const TYPE_SUFFIXES = new Set(['*', '**', '&', '&&', '?', '>', '>>', '>>>', ']']);
const QUALIFIERS = new Set(['const', 'noexcept', 'override', 'final', 'throws', 'requires', 'async']);

function judgeCall(skeleton: Skeleton, call: CallSite): Verdict {
  const { opener, before, after } = call;
  const { language } = skeleton;
  const table = language.expressions;
  if (after.text === '{' || QUALIFIERS.has(after.text)) return 'no';
  if (holdsParameters(skeleton, opener))
    return /^[A-Z_][A-Z\d_]+$|^(?:va_arg|offsetof)$/.test(skeleton.text.slice(call.from, opener).trim())
      ? 'likely'
      : 'unlikely';
  if (before.kind === 'word') {
    if (leadsToExpression(language, before.text)) return 'call';
    // In `int HOOK(x) name(…)`, the declared name comes later.
    const declaresLater = after.kind === 'word' && /^[a-z]/.test(after.text) && !isReserved(language, after.text);
    if (declaresLater && nextToken(skeleton, after.to).text === '(') return 'call';
    return before.broken && /^[A-Z_][A-Z\d_]+$/.test(before.text) ? 'unlikely' : 'no';
  }
  if (before.text === '~' && after.text === ';' && startsStatement(skeleton, tokenBefore(skeleton, before.from)))
    return 'no';
  const ambiguous = TYPE_SUFFIXES.has(before.text) || before.text === ',' || before.text === ':';
  if (!ambiguous) return startsStatement(skeleton, before) && inTypeBody(skeleton, call.from) ? 'unlikely' : 'call';
  const around = skeleton.enclosing(call.from);
  const isList =
    around >= 0 &&
    (skeleton.text.charAt(around) !== '{' || /^(?:[=\],(]|return)$/.test(tokenBefore(skeleton, around).text));
  if (isList && before.text === ',') return 'call';
  const { boundary, tokens } = statementBefore(skeleton, call.from);
  if (!tokens.length || boundary.text === '(' || boundary.text === '[') return 'call';
  const texts = tokens.map(({ text }) => text);
  if (before.text === ',' || before.text === ':') {
    const initializes =
      texts.some((text, at) => text === ':' && /^(?:\)|noexcept)$/.test(texts[at - 1])) &&
      !texts.includes('?') &&
      texts[0] !== 'case';
    const declares =
      before.text === ',' &&
      tokens[0].kind === 'word' &&
      !table?.opens.has(texts[0]) &&
      /^[\w*&<]/.test(texts.find((text, at) => at % 2 === 1 && text !== '::') ?? '') &&
      after.text !== '}';
    return initializes
      ? 'no'
      : (declares && boundary.text !== '{') || inTypeBody(skeleton, call.from)
        ? 'unlikely'
        : declares
          ? 'likely'
          : 'call';
  }
  if (before.text[0] === '>' && beforeTypeArguments(skeleton, before) >= 0) return 'no';
  const onlyType = tokens.every(
    ({ kind, text }) => (kind === 'word' && !table?.opens.has(text)) || /^(?:[*&<>,:\]?]+|\.)$/.test(text),
  );
  if (!onlyType || tokens[0].kind !== 'word' || before.text[0] === '>' || !/^[;=]$/.test(after.text)) return 'call';
  return 'unlikely';
}

/** Whether parentheses hold what only parameters can: `int`, `T x`, `T *`. */
function holdsParameters(skeleton: Skeleton, opener: number): boolean {
  const { language } = skeleton;
  const table = language.expressions;
  const isName = ({ kind, text }: Token): boolean => kind === 'word' && !isOperatorWord(language, text);
  const first = nextToken(skeleton, opener + 1);
  if (!isName(first)) return false;
  const second = nextToken(skeleton, first.to);
  if (table?.opens.has(first.text) || /^(?:new|ref|out|in|typename|delegate)$/.test(first.text)) return false;
  if (isName(second) && !/^(?:is|as|instanceof|switch|with)$/.test(second.text)) return true;
  const third = nextToken(skeleton, pastGroup(skeleton, second));
  if (isReserved(language, first.text)) return /^[,)*&]/.test(second.text);
  return /^[*&]+$/.test(second.text) && /^[,)]$/.test(third.text);
}
