import { charBefore, charFrom, type Language } from '../language/language';
import type { Skeleton } from '../skeleton/skeleton';
import { ask } from '../structure/dialect';
import { endsAtLine, endsOperand, headOf } from '../structure/operands';
import { macroHead, startsStatement, statementBefore } from '../structure/statements';
import { previousToken, type Token } from '../structure/tokens';
import type { Placement } from '../structure/types';
import type { Span } from '../text/span';

const RESTRICTED = new Set(['return', 'throw', 'yield']);
const CONDITIONS = new Set(['if', 'while', 'for', 'match', 'switch', 'guard']);

/** Whether bare text would be wrong here for a reason that precedence does not show. */
export function isHazardous(placement: Placement): boolean {
  return (
    HAZARDS.some((hazard) => hazard(placement)) || ask(placement.skeleton.language, 'isHazardous', placement) === true
  );
}

/** Whether the last character of `before` and the first of `after` would be read as one token, or open a comment. */
export function fuses(language: Language, before: string, after: string): boolean {
  const [last, first] = [charBefore(before, before.length), charFrom(after, 0)];
  if (!last.trim() || !first.trim()) return false;
  // In text a space would show. Only a command, such as `\alpha`, must be kept from the letters after it.
  if (language.isText) return !language.spec.prose && /\\[A-Za-z]+$/.test(before) && /[A-Za-z]/.test(first);
  if (joinsWord(language, before, after)) return true;
  if (language.isWordChar(last))
    return (
      language.isWordChar(first) ||
      (first === '.' && /(?:^|[^\w.])\d+$/.test(before)) ||
      (/["']/.test(first) && !language.expressions?.postfix.has(first))
    );
  if (language.isWordChar(first))
    return (last === '.' && /\d/.test(first) && !language.expressions?.access.has('.')) || /["']/.test(last);
  const pair = last + first;
  if (
    language.delimiters.some(
      ({ kind, spec }) => kind === 'comment' && (spec.open ?? spec.start?.replaceAll('\\', ''))?.startsWith(pair),
    )
  )
    return true;
  language.operator.lastIndex = 0;
  return (
    language.operator.test(last + after.slice(0, 3)) ||
    /^(?:\+\+|--|""|''|<:)$/.test(pair) ||
    (ask(language, 'fuses', pair) ?? false)
  );
}

/** Where a name may hold a dash, `a` and `-b` make one name, and so do `a-` and `b`. */
function joinsWord(language: Language, before: string, after: string): boolean {
  const { wordTail } = language;
  const joined = before + after;
  return [before.length, before.length - 1].some((at) => {
    if (!wordTail || !language.isWordChar(joined.charAt(at - 1))) return false;
    wordTail.lastIndex = at;
    return wordTail.test(joined) && wordTail.lastIndex > before.length;
  });
}

/** Whether `code` would run into the text on either side of `span`. */
export function fusesAround(
  { text, language }: Skeleton,
  { from, to }: Span,
  code: string,
): { before: boolean; after: boolean } {
  const [before, after] = [text.slice(Math.max(0, from - 20), from), text.slice(to, to + 4)];
  // A word that touched a quote was meant to, as in the shell's `a"b"`.
  const touchedQuote = (neighbour: string, old: string, own: string): boolean =>
    /["']/.test(neighbour) && language.isWordChar(old) && language.isWordChar(own);
  return {
    before:
      !touchedQuote(before.slice(-1), text.charAt(from), code.charAt(0)) && fuses(language, before, code || after),
    after:
      code !== '' &&
      !touchedQuote(after.charAt(0), text.charAt(to - 1), code.slice(-1)) &&
      fuses(language, code.slice(-20), after),
  };
}

/** Where semicolons are optional, whether a line that starts with `code` would continue the line above. */
export function joinsLineAbove({ skeleton, left, span }: Placement, code: string): boolean {
  if (!skeleton.language.has('optional-semicolons') || !left.token.broken || !/^[([`+\-/*<]/.test(code)) return false;
  const head =
    left.token.text === '}' ? previousToken(skeleton, Math.max(0, skeleton.partner(left.token.from))) : undefined;
  if (head && (headOf(skeleton, head) || /^(?:else|finally)$/.test(head.text))) return false;
  return endsOperand(skeleton, left.token) && !/^[([`+\-/*<]/.test(skeleton.text.charAt(span.from));
}

const HAZARDS: readonly ((placement: Placement) => boolean)[] = [
  function tokensFuse({ skeleton, span, code, shape, right }) {
    const { before, after } = fusesAround(skeleton, span, code);
    const bareNumber = shape.kind === 'operand' && shape.tokens.length === 1 && shape.tokens[0].kind === 'number';
    return before || after || (bareNumber && right.kind === 'suffix' && right.token.text === '.');
  },

  function takesNoSuffix({ skeleton, shape, right }) {
    if (right.kind !== 'suffix') return false;
    const isLiteral = shape.tokens[0].kind !== 'word' && shape.tokens[0].text !== '(';
    return (
      /^(?:\+\+|--)$/.test(shape.tokens[shape.tokens.length - 1].text) ||
      (isLiteral && skeleton.language.has('literals-need-parentheses'))
    );
  },

  /** `(T) -a` may read as a difference. */
  function signAfterCast({ shape, left }) {
    return left.operator?.text === '()' && /^[-+*&]/.test(shape.tokens[0].text);
  },

  function lineBreakMatters({ skeleton, span, shape, left, right }) {
    const { language } = skeleton;
    if (shape.endsInLineComment && right.token.kind !== 'close') return true;
    if (!shape.broken) return false;
    const goesOn = ({ broken, text }: Token): boolean => !broken || (language.expressions?.access.has(text) ?? false);
    if (language.has('leading-access') && shape.tokens.every(goesOn)) return false;
    if (language.has('optional-semicolons'))
      return RESTRICTED.has(left.token.text) || startsStatement(skeleton, left.token);
    const isItem =
      /^[(,]$/.test(left.token.text) &&
      /^[),]$/.test(right.token.text) &&
      skeleton.text.charAt(skeleton.enclosing(span.from)) === '(';
    const followsOperator = ({ broken }: Token, at: number): boolean =>
      !broken || shape.tokens[at - 1]?.kind === 'operator';
    if (isItem || (!language.has('strict-lines') && shape.tokens.every(followsOperator))) return false;
    return endsAtLine(skeleton, span.from);
  },

  function inInterpolation({ skeleton, span, shape }) {
    const opener = skeleton.enclosing(span.from);
    const inString = opener >= 0 && skeleton.lexemeAt(opener)?.delimiter?.spec.format !== undefined;
    return inString && (shape.tokens[0].text === '{' || shape.tokens.some(({ text }) => text[0] === ':'));
  },

  function bracesInCondition({ skeleton, span, shape, right }) {
    if (!skeleton.language.has('braces-in-conditions') || !shape.tokens.some(({ text }) => text === '{')) return false;
    if (right.token.text === 'else' || right.token.text === '{') return true;
    const { boundary, tokens } = statementBefore(skeleton, span.from);
    if (boundary.text === '(' || boundary.text === '[') return false;
    const line = skeleton.text.slice(skeleton.text.lineAround(span.from).from, span.from);
    return (
      tokens.some(({ text }) => CONDITIONS.has(text)) || (boundary.text === ';' && /\b(?:if|for|switch)\b/.test(line))
    );
  },

  function endsOptionalChain({ skeleton, shape, right }) {
    return (
      skeleton.language.has('optional-chains') &&
      right.kind === 'suffix' &&
      shape.tokens.some(({ text }) => /^\?(?:\.|->)$/.test(text))
    );
  },

  function fieldBecomesMethod({ skeleton, shape, right }) {
    const access = shape.tokens.at(-2)?.text;
    return skeleton.language.has('field-calls') && right.token.text === '(' && (access === '.' || access === '->');
  },

  function closesTypeArguments({ skeleton, span, shape }) {
    if (!skeleton.language.has('generics') || !shape.tokens.some(({ text }) => /^>/.test(text))) return false;
    return statementBefore(skeleton, span.from).tokens.some(({ text }) => text === '<');
  },

  function spacesSeparate({ skeleton, span, code, shape, left }) {
    const { language, text } = skeleton;
    if (language.has('spaces-separate') && left.kind !== 'operand') {
      const hasSpace =
        shape.tokens.some(({ from }) => /\s/.test(code[from - 1] ?? '')) ||
        (/^[-+]/.test(shape.tokens[0].text) && left.kind !== 'free');
      return hasSpace && /[[{]/.test(text.charAt(skeleton.enclosing(span.from)));
    }
    return left.kind === 'operand' && (shape.kind !== 'operand' || /^[[{]/.test(shape.tokens[0].text));
  },

  /** A macro's argument is pasted in as text, so its parameter is not one operand. */
  function macroParameter({ skeleton, span, shape, left, right }) {
    const directive = skeleton.directiveAround(span.from);
    if (directive < 0 || (left.kind === 'free' && right.kind === 'free')) return false;
    const parameters = /\((.*)\)/s.exec(macroHead(skeleton, directive))?.[1].match(/\w+/g) ?? ([] as string[]);
    return shape.tokens.some(({ text }) => parameters.includes(text) || text === '__VA_ARGS__');
  },
];
