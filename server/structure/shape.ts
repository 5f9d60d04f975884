import { remembering } from '../base/remember';
import type { Language } from '../language/language';
import type { Skeleton } from '../skeleton/skeleton';
import { abridged, noteFormula } from './abridge';
import { pastPiece } from './lists';
import { endsOperand, isCast, pastPrimary, pastSuffixes, startsOperand } from './operands';
import { nextToken, previousToken, type Token } from './tokens';
import type { Operator, Shape } from './types';

/** Short captures, such as `0` and `self.x`, come again and again. */
const shortShapes = remembering((_: Language) => new Map<string, Shape>());
const SHORT = 24;
const MOST_REMEMBERED = 5000;

/** The space in `f x`. */
export const APPLICATION: Operator = { text: ' ', level: { rank: 100, groups: 'left' }, prefix: false };

/** Whether code is only operands side by side, as `List.map f (g x)` is. */
export function isApplication(language: Language, { kind, tokens }: Shape): boolean {
  const table = language.expressions;
  const joinsNext = ({ text, to }: Token, at: number): boolean =>
    tokens[at + 1]?.from === to && (table?.access.has(text) || table?.sigils.has(text) || false);
  return (
    kind === 'other' &&
    language.has('juxtaposition') &&
    tokens.every((token, at) => startsOperand(language, token) || joinsNext(token, at))
  );
}

export function shapeOf(language: Language, code: string): Shape {
  const known = code.length <= SHORT ? shortShapes(language) : undefined;
  let shape = known?.get(code);
  if (shape) return shape;
  if (known && known.size >= MOST_REMEMBERED) known.clear();
  // A slice of a text keeps all of that text alive, and a copy does not.
  const own = known ? code.split('').join('') : code;
  shape = readShape(language, own);
  known?.set(own, shape);
  return shape;
}

function readShape(language: Language, code: string): Shape {
  const read = abridged(language, code);
  const { skeleton, placeOf } = read;
  const tokens: Token[] = [];
  let balanced = true;
  let last = nextToken(skeleton, 0);
  while (last.kind !== 'edge' && balanced) {
    tokens.push(last);
    const end = pastPiece(skeleton, last);
    balanced = end >= 0 && last.kind !== 'close';
    if (balanced) last = nextToken(skeleton, end);
  }
  const comment = skeleton.lexemeAt(skeleton.text.length - 1);
  const statements = countStatements(skeleton, tokens);
  const operators = balanced ? readOperators(skeleton) : undefined;
  const isStatements =
    !balanced ||
    tokens.some(({ text }) => text === ';') ||
    (language.spec.preprocessor && code.includes('#') && /^\s*#\s*[a-z]+\s/m.test(code));
  const broken = last.broken || tokens.some((token) => token.broken);
  if (operators && !isStatements && !broken) noteFormula(language, code, read, tokens);
  return {
    kind: !tokens.length
      ? 'empty'
      : isStatements
        ? 'statements'
        : !operators
          ? 'other'
          : operators.length
            ? 'formula'
            : 'operand',
    operators: operators ?? [],
    tokens:
      skeleton.text.length === code.length
        ? tokens
        : tokens.map((token) => ({ ...token, from: placeOf(token.from), to: placeOf(token.to) })),
    broken,
    endsInLineComment: comment?.kind === 'comment' && !comment.delimiter?.block,
    list: tokens.some(({ text }) => text === ','),
    statements,
  };
}

/** The operator that `token` starts after an operand, joining the two words of `is not` or `not in`. */
export function binaryAt(skeleton: Skeleton, token: Token): Operator & { readonly to: number } {
  const { binary: table, prefix, sigils } = skeleton.language.expressions ?? {};
  const second = nextToken(skeleton, token.to);
  // An operator that the table lacks may start with one that it has, as ** does with *.
  const runsOn = token.kind === 'operator' && second.kind === 'operator' && second.from === token.to;
  if (runsOn && !sigils?.has(second.text) && !prefix?.has(second.text))
    return { text: token.text + second.text, prefix: false, to: second.to };
  const joined = `${token.text} ${second.text}`;
  if (table?.has(joined)) return { text: joined, level: table.get(joined), prefix: false, to: second.to };
  return { text: token.text, level: table?.get(token.text), prefix: false, to: token.to };
}

/** Undefined unless the code is operands joined by operators. */
function readOperators(skeleton: Skeleton): Operator[] | undefined {
  const { language } = skeleton;
  const prefixes = language.expressions?.prefix;
  const operators: Operator[] = [];
  for (let token = nextToken(skeleton, 0); ; ) {
    if (prefixes?.has(token.text)) {
      operators.push({ text: token.text, level: prefixes.get(token.text), prefix: true });
      token = nextToken(skeleton, token.to);
      continue;
    }
    const end = pastPrimary(skeleton, token);
    if (end < 0) return undefined;
    if (token.text === '(' && isCast(skeleton, previousToken(skeleton, end))) {
      const operand = nextToken(skeleton, end);
      if (startsOperand(language, operand) || /^[-+*&!~]/.test(operand.text)) {
        // `(T) -x` may be a cast or a difference, so it gets no rank.
        operators.push({
          text: '()',
          level: operand.kind === 'operator' ? undefined : prefixes?.get('!'),
          prefix: true,
        });
        token = operand;
        continue;
      }
    }
    token = nextToken(skeleton, pastSuffixes(skeleton, end));
    if (token.kind === 'edge') return operators;
    const operator = binaryAt(skeleton, token);
    if (!operator.level && token.kind !== 'operator') return undefined;
    operators.push(operator);
    token = nextToken(skeleton, operator.to);
  }
}

function countStatements(skeleton: Skeleton, tokens: readonly Token[]): number {
  const byLine = skeleton.language.hasLineStatements;
  return tokens.filter((token, at) => {
    const before = at > 0 && previousToken(skeleton, token.from);
    if (!before) return true;
    if (token.kind !== 'word' || /^(?:else|catch|finally)$/.test(token.text))
      return before.text === ';' && token.kind !== 'word';
    return before.text === ';' || before.text === '}' || (byLine && token.broken && endsOperand(skeleton, before));
  }).length;
}
