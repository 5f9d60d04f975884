// Which items of a list may move, go, or take their call's place.
import type { Skeleton } from '../../../skeleton/skeleton';
import { isQueryLanguage } from '../../../structure/clauses';
import { isApplied } from '../../../structure/operands';
import { tokensIn } from '../../../structure/outer-tokens';
import { shapeOf } from '../../../structure/shape';
import { leftSide } from '../../../structure/sides';
import { statementBefore } from '../../../structure/statements';
import { nextToken, previousToken } from '../../../structure/tokens';
import type { List } from '../../../structure/types';
import { isType } from '../../grouping';

const KEEPS_PLACE = /^(?:\*\*?|\/|\.\.\.?|params|vararg)$/;
const NAMED = /^(?:\$[\w-]+\s*:|\w+\s*(?::=|=>)|optional\s)/i;
const DEFINES = /^(?:def|fn|func|function|proc|procedure|method|iterator|template|macro|constructor)$/;
const RECEIVER = /^(?:&\s*(?:'\w+\s+)?)?(?:mut\s+)?(?:self|cls|this)\s*(?::|$)/;
const STARTS_TYPE = /^(?:\[\w*\][\w*[]|map\[|(?:<-\s*)?chan\b|(?:struct|interface)\s*\{\s*\}$)/;
const SIZED_TYPE =
  /^(?:n?(?:var)?char2?|character|varying|(?:var)?binary|bit|dec(?:imal)?|numeric|number|float|raw|\w*int|datetime2)$/i;

const wordsOf = (skeleton: Skeleton, list: List, index: number): string[] =>
  list.items[index] ? tokensIn(skeleton, list.items[index]).map(({ text }) => text) : [];

/** A receiver, and a named, optional or spread argument or parameter, has its place among the others. */
export function maySwap(skeleton: Skeleton, list: List, index: number): boolean {
  const { language, text } = skeleton;
  const table = language.expressions;
  const sharing = [index - 1, index, index + 1].map((at) => sharesType(skeleton, list, at));
  if ((sharing[0] || sharing[1] || sharing[2]) && !(sharing[1] && sharing[2])) return false;
  if (sharesDirection(skeleton, list)) return false;
  const codes = [index, index + 1].map((at) => text.of(list.items[at]));
  if (!table) return text.charAt(list.from) !== '(' || NAMED.test(codes[0]) === NAMED.test(codes[1]);
  const tokens = codes.map((code) => shapeOf(language, code).tokens.map((token) => token.text));
  if (!/[(<]/.test(text.charAt(list.from))) {
    const isOptional = (own: string[]): boolean => own.at(-1) === '?' || (own[1] === '?' && own[2] === ':');
    const isTupleType = text.charAt(list.from) === '[' && language.has('optional-semicolons');
    if (isTupleType && isOptional(tokens[0]) !== isOptional(tokens[1])) return false;
    if (!/^\.\./.test(codes[1]) || index + 2 < list.items.length) return true;
    const type = skeleton.tree()?.rootNode.descendantForIndex(list.from, list.from + 1)?.parent?.type;
    return codes[1].startsWith('...') && !type?.includes('pattern');
  }
  if (index === 0 && isReceiver(skeleton, list)) return false;
  // Lifetimes come before types.
  if (text.charAt(list.from) === '<' && /^'\w+(?!\w*')/.test(codes[0]) !== /^'\w+(?!\w*')/.test(codes[1])) return false;
  const isFixed = (own: string[], at: number): boolean =>
    own.includes('...') ||
    (own[0] === '&' && language.has('command-calls')) ||
    (table.lastItem?.test(codes[at]) ?? false) ||
    (KEEPS_PLACE.test(own[0]) && (!table.prefix.has(own[0]) || (table.notPositional?.test(codes[at]) ?? false)));
  const isNamed = (own: string[], at: number): boolean =>
    own.includes('=') ||
    (language.spec.ignoreCase === true && NAMED.test(codes[at])) ||
    (own[1] === '?' && own[2] === ':') ||
    (table.notPositional?.test(codes[at]) === true && /^\w+\s*:|=>/.test(codes[at]));
  return !tokens.some(isFixed) && isNamed(tokens[0], 0) === isNamed(tokens[1], 1);
}

export function mayRemove(skeleton: Skeleton, list: List, index: number): boolean {
  const { language, text } = skeleton;
  const bracket = text.charAt(list.from);
  const [before, own, after] = [-1, 0, 1].map((step) => wordsOf(skeleton, list, index + step));
  if (sharesType(skeleton, list, index - 1) && !sharesType(skeleton, list, index)) return false;
  if (sharesDirection(skeleton, list)) return false;
  if (list.items.length === 1) {
    const isAttached = isApplied(skeleton, list.from) || previousToken(skeleton, list.from).text === '::';
    // Empty braces are a map.
    const isSet = language.spec.lists?.oneTuples && !isAttached && !own.includes(':') && own[0] !== '**';
    if (bracket === '{') return !isSet;
    // `[a: 1]` is a map, and `[]` is none.
    if (bracket === '[' && own[1] === ':') return false;
    return bracket === '[' ? !isAttached || language.has('macro-calls') : !isQueryLanguage(language);
  }
  if (bracket !== '(') return true;
  // A lone `*` needs a name after it, and a lone `/` one before it.
  if (before.join() === '*' && (!after.length || after[0] === '**')) return false;
  if (index === 0 && after.join() === '/') return false;
  if (own[0] !== '*' || !isParameters(skeleton, list)) return true;
  // Without the star, no parameter that lacks a default may follow one that has one.
  const rest = list.items.map((_, at) => wordsOf(skeleton, list, at)).filter(([first]) => !KEEPS_PLACE.test(first));
  return rest.every((words, at) => words.includes('=') || !rest[at - 1]?.includes('='));
}

/** Whether the call that starts at `from` and this argument of it are both values. */
export function mayKeep(skeleton: Skeleton, from: number, list: List, index: number): boolean {
  const { language, text } = skeleton;
  const [callee, code] = [text.slice(from, list.from).trim(), text.of(list.items[index])];
  const shape = shapeOf(language, code);
  if (language.expressions?.notPositional?.test(code) || isType(language, shape)) return false;
  const takesType = index === 0 && /^(?:make|new)$/.test(callee) && language.has('braces-in-conditions');
  if (takesType || (language.has('braces-in-conditions') && STARTS_TYPE.test(code) && !/[})]$/.test(code)))
    return false;
  if (!isQueryLanguage(language)) return true;
  const left = leftSide(skeleton, from);
  return (
    left.kind !== 'operand' &&
    !SIZED_TYPE.test(callee) &&
    !SIZED_TYPE.test(shape.tokens[0]?.text ?? '') &&
    !/^(?:as|::|returns|with|from|join|call|exec(?:ute)?)$/i.test(left.token.text) &&
    !/^(?:over|filter|within)$/i.test(nextToken(skeleton, list.to).text)
  );
}

function isParameters(skeleton: Skeleton, { from }: List): boolean {
  const { tokens } = statementBefore(skeleton, from);
  const word = tokens.findLastIndex(({ text }) => DEFINES.test(text));
  return word >= 0 && !tokens.slice(word).some(({ text }) => /^(?:=|:|\()$/.test(text));
}

function isReceiver(skeleton: Skeleton, list: List): boolean {
  const code = skeleton.text.of(list.items[0]);
  const { tokens, kind } = shapeOf(skeleton.language, code);
  if (/^this\b/.test(code) && (tokens[1]?.text === ':' || (tokens[1]?.kind === 'word' && kind === 'other')))
    return true;
  return (
    RECEIVER.test(code) && (isParameters(skeleton, list) || statementBefore(skeleton, list.from).tokens.some(isFn))
  );
}

const isFn = ({ text }: { text: string }): boolean => text === 'fn';

/** As the ports `(input a, b, output c)`. */
function sharesDirection({ language, text }: Skeleton, { items }: List): boolean {
  if (!language.keywords.has('inout') || !/^(?:input|output|inout)\s/.test(text.of(items[0]))) return false;
  return language.keywords.has('output') && items.some((item) => !/^(?:input|output|inout)\s/.test(text.of(item)));
}

/** Whether an item is a name whose type stands in a later one, as `a` in `proc f(a, b: int)`. */
function sharesType(skeleton: Skeleton, list: List, index: number): boolean {
  const { language, text } = skeleton;
  const isName = (at: number): boolean =>
    at < list.items.length && /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text.of(list.items[at]));
  if (!language.keywords.has('proc') && !language.keywords.has('procedure')) return false;
  if (index < 0 || !isName(index) || text.charAt(list.from) === '{') return false;
  let typed = index + 1;
  while (isName(typed)) typed++;
  const code = typed < list.items.length ? text.of(list.items[typed]) : '';
  return /^\w+\s*:(?![:=])/.test(code);
}
