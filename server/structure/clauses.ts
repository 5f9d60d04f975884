// The commas of a query, a comprehension or a call without parentheses are its own, and not those of the brackets around it.
import type { Language } from '../language/language';
import type { Skeleton } from '../skeleton/skeleton';
import { ask } from './dialect';
import { isOperatorWord, isReserved } from './operands';
import { tokensIn } from './outer-tokens';
import type { Token } from './tokens';
import type { List } from './types';

const LEADS_CLAUSE = /^(?:select|with|values|distinct|all|set|insert|update|delete|table|for|rows|range)$/;
const INSIDE_CLAUSE =
  /(?:^| )(?:(?:order|group|partition|cluster|distribute|sort) by|(?:ignore|respect) nulls|(?:select|from|separator|limit|returning|passing) \S)/;

export const isQueryLanguage = ({ keywords, spec }: Language): boolean =>
  spec.ignoreCase === true && ['select', 'from', 'where'].every((word) => keywords.has(word));

/** Whether some item is only a part of a thing that reaches over a comma, or would if it stood elsewhere. */
export function holdsClauses(skeleton: Skeleton, list: List): boolean {
  const { language, text } = skeleton;
  const isQuery = isQueryLanguage(language);
  if (!isQuery && list.items.length < 2) return false;
  const items = list.items.map((item) => tokensIn(skeleton, item));
  if (isQuery) return isQueryText(items.map(wordsOf));
  // As in `[a, b | rest]`, `[a | a <- b, c]` and `{ r | a = 1, b = 2 }`.
  const barParts = text.charAt(list.from) !== '(' && !language.spec.grammar && !language.expressions?.binary.has('|');
  return items.some(
    (tokens, at) =>
      (barParts &&
        tokens.some((token, index) => token.text === '|' || (token.text === '||' && generates(tokens, index)))) ||
      (at < items.length - 1 && (isComprehension(tokens) || startsQuery(wordsOf(tokens)))) ||
      takesRest(language, tokens),
  );
}

/** As `a for a in b`, and `for a in b : a`. */
export const isComprehension = (tokens: readonly Token[]): boolean =>
  tokens.some(({ text }, at) => text === 'for' && tokens[at + 1]?.kind === 'word');

const wordsOf = (tokens: readonly Token[]): string[] =>
  tokens.map(({ kind, text }) => (kind === 'string' ? '""' : text.toLowerCase()));

const generates = (tokens: readonly Token[], from: number): boolean =>
  tokens.slice(from).some(({ text }) => /^<[-=]?$/.test(text));

function isQueryText(items: readonly string[][]): boolean {
  return (
    (items[0].length > 1 && LEADS_CLAUSE.test(items[0][0])) ||
    (items.length === 1 && items[0].some((word) => /^(?:as|using|in)$/.test(word))) ||
    items.some((words) => INSIDE_CLAUSE.test(words.join(' ')))
  );
}

/** As in C#'s `from a in b orderby c, d select a`. */
const startsQuery = (words: readonly string[]): boolean =>
  /(?:^| )from \w+ (?:\w+ )?in /.test(words.join(' ')) && !words.includes('select');

/** As Ruby's `puts a`, Perl's `map { … } @a` and OCaml's `fun a -> b`, which take all the items after them. */
function takesRest(language: Language, tokens: readonly Token[]): boolean {
  // The callee may be a member.
  let start = 0;
  while (tokens[start + 1]?.text === '.' && tokens[start + 1].from === tokens[start].to) start += 2;
  const [first, second, third] = tokens.slice(start, start + 3);
  if (first?.kind !== 'word' || !second) return false;
  if (language.has('juxtaposition'))
    return /^(?:fun|function|let|match|try)$/.test(first.text) && language.keywords.has('fun');
  if (!/^[a-z_]/.test(first.text) || second.from === first.to || isOperatorWord(language, first.text)) return false;
  const isOperand = (token?: Token): boolean =>
    token?.kind === 'word'
      ? !isReserved(language, token.text) && !isOperatorWord(language, token.text)
      : /^(?:string|number)$/.test(token?.kind ?? '');
  if (ask(language, 'hasListOperators'))
    return second.text === '{'
      ? /^(?:map|grep|sort)$/.test(first.text)
      : isOperand(second) || /^[@%$]/.test(second.text);
  // Not a typed parameter, nor a method between its operands.
  const hasCommands = language.has('command-calls') && !language.has('generics');
  return hasCommands && !isReserved(language, first.text) && isOperand(second) && !isOperand(third);
}
