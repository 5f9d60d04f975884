import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { endsOperand, isApplied } from '../structure/operands';
import { beforeTypeArguments } from '../structure/pairs/type-arguments';
import { shapeOf } from '../structure/shape';
import { startsStatement, statementBefore, tokenAfter, tokenBefore } from '../structure/statements';
import { INTERPOLATION_END, nextToken, previousToken, type Token } from '../structure/tokens';
import type { CallSite, List, Shape, Verdict } from '../structure/types';
import type { Span } from '../text/span';
import { holdsMembers, javascriptStatements } from './javascript-statements';

/** `f(x) {}` defines a method. */
export const methodDefinitions: Dialect = {
  judgeCall,
  attaches: (_skeleton, _offset, { text }) => (text === '{' ? false : undefined),
  /** TypeScript's `<T>x` is a cast. */
  leftSide: (skeleton, token, offset) =>
    token.text === '>' && token.to === offset && tokenBefore(skeleton, token.from).to === token.from
      ? { kind: 'unknown', token }
      : undefined,
  /** Past a brace or a tag, the line may end in JSX text. */
  mayLeaveCode: (rest) => /[}>]\s*$/.test(rest),
};

/** A statement that starts with `{`, `function` or a string is no expression statement. */
export const declarationStarts: Dialect = {
  isHazardous({ skeleton, span, shape, left, right }) {
    const first = shape.tokens[0];
    const inLoopHead =
      shape.tokens.some(({ text }) => text === 'in') &&
      previousToken(skeleton, Math.max(0, skeleton.enclosing(span.from))).text === 'for';
    if (inLoopHead || left.token.text === '=>') return inLoopHead || first.text === '{' || undefined;
    const starts =
      (startsStatement(skeleton, left.token) && left.token.text !== INTERPOLATION_END) || left.token.text === 'default';
    const isPrologue =
      first.kind === 'string' && shape.tokens.length === 1 && right.kind === 'free' && !isInJsx(skeleton, left.token);
    return (starts && (/^(?:\{|function|class|let|async)$/.test(first.text) || isPrologue)) || undefined;
  },
};

/** A call depends on what its callee is a member of. */
export const bindsThis: Dialect = {
  /** A function has a `this` and `arguments` of its own, and an arrow has not. */
  refuse({ skeleton, span, code, shape }) {
    const [original, language] = [skeleton.text.of(span), skeleton.language];
    const kindOf = ({ tokens }: Shape): string | undefined =>
      tokens.find(({ text }) => text === 'function' || text === '=>')?.text;
    const kinds =
      original.includes('function') || code.includes('function')
        ? [kindOf(shapeOf(language, original)), kindOf(shape)]
        : [];
    if (!kinds[0] || !kinds[1] || kinds[0] === kinds[1]) return undefined;
    const isBound = (text: string): boolean => /\.bind\(this\)$/.test(text);
    const word = [...original.matchAll(/\b(?<!\.)(?:this|arguments)\b/g)].find(
      ({ 0: found, index }) =>
        skeleton.kindAt(span.from + index) === 'code' && !(found === 'this' && (isBound(original) || isBound(code))),
    );
    return word && `its "${word[0]}" would mean something else`;
  },

  refuseForCall({ skeleton, span }, { kind, tokens }) {
    const last = tokens.at(-1);
    const isMember =
      kind === 'operand' && tokens.length > 1 && (last?.text === '[' || last?.kind === 'word' || last?.text === '!');
    const { before, after } = pastParentheses(skeleton, span);
    if (/^(?:\(|`|\?\.\s*\(|!\()/.test(after) && (isMember || last?.text === 'eval'))
      return 'calling the result directly would change its "this"';
    return before === 'delete' ? '"delete" would act on something else' : undefined;
  },
};

/** Outside an element, its text would be code. */
const elements: Dialect = {
  refuse({ skeleton, span, code, left }) {
    const content = /^<[^<>]*>([\s\S]*)<\/[\w.]*>$/.exec(skeleton.text.of(span))?.[1];
    const isChild = left.token.kind === 'string' || left.token.text === '>' || left.token.text === '}';
    const squeezed = (text: string): string => text.replace(/\s+/g, '');
    return content !== undefined && !isChild && squeezed(content) === squeezed(code) && !/^\s*</.test(code)
      ? 'its content is no element, and would become code'
      : undefined;
  },
};

const GLOBALS = /^(?:console|document|globalThis|localStorage|navigator|process|window|JSON|URL|[$_])$/;

export const javascript: readonly Dialect[] = [
  javascriptStatements,
  methodDefinitions,
  declarationStarts,
  bindsThis,
  elements,
  { fixesLastComma, namesModule: (name) => GLOBALS.test(name) || undefined },
];

/** Only the brace of a function's body can start a prologue, and that follows `)` or `=>`, or a return type. */
function isInJsx(skeleton: Skeleton, token: { from: number; text: string }): boolean {
  if (token.text !== '{') return false;
  const before = previousToken(skeleton, token.from);
  return (
    before.kind === 'string' ||
    before.text === '=' ||
    before.text === '}' ||
    (before.text === '>' && before.to === token.from)
  );
}

function judgeCall(skeleton: Skeleton, site: CallSite): Verdict {
  const { from, opener, before, after } = site;
  if (before.text === '*' && tokenBefore(skeleton, before.from).text === 'function') return 'no';
  if (before.text === '@' || before.text === 'extends' || before.text === '.' || before.text === '?.') return 'call';
  if (nextToken(skeleton, from).to < previousToken(skeleton, opener).to) return 'call';
  const isArrow = after.text === '=>' || (after.text === ':' && nextToken(skeleton, from).text === 'async');
  if (isArrow || (after.text === '{' && !after.broken) || holdsTypedParameters(skeleton, opener)) return 'no';
  if (before.text === '=' && isImportAlias(skeleton, before)) return 'no';
  if (!mayStartMember(skeleton, site)) return 'call';
  const around = skeleton.enclosing(from);
  if (around < 0 || skeleton.text.charAt(around) !== '{' || skeleton.kindAt(around) !== 'code') return 'call';
  if (after.text === ':' || holdsMembers(skeleton, around)) return 'no';
  const lead = previousToken(skeleton, around);
  if (after.text === '{') return before.text === ',' || /^(?:[=(,[?]|return)$/.test(lead.text) ? 'no' : 'likely';
  // A type's method may leave out its result, as in `type A = { f(x); }`.
  if (after.text !== ';' || before.text === ',') return 'call';
  if (/^[=(,<|&[]$/.test(lead.text)) return 'no';
  return lead.text === ':' && !endsCase(skeleton, lead) ? 'likely' : 'call';
}

/** Whether a method's name could stand there: after another member, a decorator, or the `*` of a generator. */
function mayStartMember(skeleton: Skeleton, { before }: CallSite): boolean {
  if (/^[{};,]$/.test(before.text)) return true;
  if (before.text === '*') {
    const earlier = tokenBefore(skeleton, before.from);
    return /^(?:[{};,]|async|static|public|private|protected|override)$/.test(earlier.text);
  }
  if (before.text === '>') return before.broken && beforeTypeArguments(skeleton, before) >= 0;
  return endsOperand(skeleton, before) || (before.broken && before.text === 'void');
}

function holdsTypedParameters(skeleton: Skeleton, opener: number): boolean {
  const first = nextToken(skeleton, opener + 1);
  const second = nextToken(skeleton, first.to);
  if (first.kind !== 'word') return false;
  return second.text === ':' || (second.text === '?' && nextToken(skeleton, second.to).text === ':');
}

/** In `import a = require('a')`, `require` is a keyword. */
function isImportAlias(skeleton: Skeleton, equals: Token): boolean {
  const lead = previousToken(skeleton, previousToken(skeleton, equals.from).from);
  return (lead.text === 'type' ? previousToken(skeleton, lead.from) : lead).text === 'import';
}

const endsCase = (skeleton: Skeleton, colon: Token): boolean =>
  statementBefore(skeleton, colon.from).tokens.some(({ text }) => text === 'case' || text === 'default');

/** The token before and the text after a span, looking through parentheses that only group it. */
function pastParentheses(skeleton: Skeleton, span: Span): { before: string; after: string } {
  let [before, after] = [tokenBefore(skeleton, span.from), tokenAfter(skeleton, span.to)];
  while (before.text === '(' && after.text === ')' && !endsOperand(skeleton, tokenBefore(skeleton, before.from))) {
    [before, after] = [tokenBefore(skeleton, before.from), tokenAfter(skeleton, after.to)];
  }
  return { before: before.text, after: skeleton.text.slice(after.from, after.from + 8) };
}

/** None may follow a rest element, or the operands of a comma operator. */
function fixesLastComma(skeleton: Skeleton, { from, to, items }: List): true | undefined {
  const { text } = skeleton;
  const isParameters = /^(?:=>|\{)$/.test(nextToken(skeleton, to).text);
  const isOperands =
    text.charAt(from) === '('
      ? !isApplied(skeleton, from) && !isParameters
      : text.charAt(from) === '[' && isApplied(skeleton, from);
  return isOperands || text.of(items[items.length - 1]).startsWith('...') || undefined;
}
