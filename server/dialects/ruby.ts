import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { endsOperand, isReserved, startsOperand } from '../structure/operands';
import { pastPair } from '../structure/pairs/pairs';
import { startsStatement, statementBefore } from '../structure/statements';
import { beforeGroup, nextToken, pastGroup, previousToken, type Token, tokensBefore } from '../structure/tokens';

const MODIFIERS = new Set(['if', 'unless', 'while', 'until', 'rescue']);
/** Keywords that can end a statement. */
const LAST_WORDS = new Set(['end', 'return', 'break', 'next', 'redo', 'retry', 'yield']);
/** Keywords that cannot end a line's statement. */
const LEADERS = new Set([...MODIFIERS, 'and', 'or', 'not', 'in', 'when', 'elsif']);
const BEFORE_NAME = /(?:(?<!\.)\.|:|\b(?<!:)(?:def|undef|alias(?: +\S+)?) +)$/;
/** Punctuation that is a name, and no operator: `:<=>`, `:a=`, `$;`, `def -@`, `alias eql? ==`, `a.!`, `<<'A'`. */
const ENDS_WITH_NAME =
  /(?:(?<![\w:?!"')\]]):(?:\w+=|[-+*/%&|^<>=!~[\]`@]+)|\$\W|\b(?:def|undef|alias[ \t]+\S+)[ \t]+\S+|[\w)]\.[!~]|["'`])$/;

export const ruby: Dialect = {
  judgeMark(skeleton, mark) {
    const word = skeleton.text.of(mark);
    const before = previousToken(skeleton, mark.from);
    if (!before.broken && /^(?:def|alias|undef)$/.test(before.text) && isKeyword(skeleton, before)) return false;
    // A heredoc's tag, as in `<<~'end;'`.
    if (/<<(?:[-~]["'`]?|["'`])$/.test(skeleton.text.slice(Math.max(0, mark.from - 4), mark.from))) return false;
    if (MODIFIERS.has(word)) return followsStatement(skeleton, mark.from) ? false : undefined;
    if (word === 'do') return endsLoopHead(skeleton, mark.from) ? false : undefined;
    return word === 'def' && isEndless(skeleton, mark.to) ? false : undefined;
  },

  endsBetween(skeleton, before, after) {
    if (before.text === ';' || after.text === ';') return undefined;
    if (isHeredocBody(skeleton, after)) return 'no';
    if (endsHead(skeleton, before, after)) return 'yes';
    if (!after.broken || after.text === '.' || after.text === '&.') return 'no';
    let last = before;
    while (isHeredocBody(skeleton, last)) last = previousToken(skeleton, last.from);
    return wantsMore(skeleton, last) ? 'no' : 'yes';
  },

  /** A call without parentheses takes all the items after it, and the `do` block of any of them. */
  isHazardous({ skeleton, span, shape, left, right }) {
    const isCommand = (tokens: readonly Token[]): boolean =>
      tokens.some(
        (token, at) =>
          at > 0 &&
          token.from > tokens[at - 1].to &&
          tokens[at - 1].kind === 'word' &&
          !isReserved(skeleton.language, tokens[at - 1].text) &&
          (startsOperand(skeleton.language, token) || token.text === ':') &&
          token.text !== '{',
      );
    const isListed = left.kind === 'operand' || /^[,[{]$/.test(left.token.text) || right.token.text === ',';
    if (shape.kind === 'other' && isListed && isCommand(shape.tokens) && !startsStatement(skeleton, left.token))
      return true;
    const hasBlock = shape.tokens.some(({ text }) => text === 'do');
    return (
      (hasBlock && isCommand([...statementBefore(skeleton, span.from).tokens, nextToken(skeleton, span.from)])) ||
      undefined
    );
  },

  refuse({ skeleton, span, shape }) {
    const first = nextToken(skeleton, span.from);
    const hasElsif = (): boolean => /^\s*elsif\b/m.test(skeleton.text.slice(span.from, pastPair(skeleton, first)));
    return first.text === 'if' && shape.tokens[0]?.text === 'unless' && hasElsif()
      ? '"unless" takes no "elsif"'
      : undefined;
  },

  /** Braces after a call are its block. Any others are a hash. */
  holdsStatements(skeleton, opener) {
    const before = previousToken(skeleton, opener);
    return before.text === '->' || (!before.broken && endsOperand(skeleton, before));
  },

  leftSide: (skeleton, token) =>
    token.text[0] === '|' && endsHead(skeleton, token, token) ? { kind: 'free', token } : undefined,

  /** Only a constant can head a pattern, as in `in Point(x, y)`. */
  judgeCall(skeleton, { from, opener }) {
    const name = previousToken(skeleton, opener);
    if (name.text === 'defined?' && name.from === from) return 'no';
    if (isInDefinitionHead(skeleton, opener)) return 'no';
    return /^\p{Lu}/u.test(name.text) && mayBeInPattern(skeleton, from) ? 'likely' : 'call';
  },
};

/** It starts with the line ending after its opener. */
const isHeredocBody = ({ text }: Skeleton, token: Token): boolean =>
  token.kind === 'string' && /[\r\n]/.test(text.charAt(token.from));

/** Whether a word is a keyword here, and not a member, a symbol or a method's name. */
function isKeyword({ language, text }: Skeleton, token: Token): boolean {
  return isReserved(language, token.text) && !BEFORE_NAME.test(text.slice(Math.max(0, token.from - 40), token.from));
}

/** Whether a body starts after `last`: a `then`, a loop's `do`, or the end of a block's or a method's parameters. */
function endsHead(skeleton: Skeleton, last: Token, after: Token): boolean {
  if (last.text === 'then' || last.text === 'do')
    return isKeyword(skeleton, last) && (after.text !== ':' || after.from > last.to);
  if (last.text === ')')
    return after.text !== '=' && after.text !== '.' && isInDefinitionHead(skeleton, beforeGroup(skeleton, last));
  if (last.text === '||') return opensBlock(previousToken(skeleton, last.from));
  if (last.text !== '|') return false;
  for (const token of tokensBefore(skeleton, last.from, 60)) {
    if (token.text === '|') return opensBlock(previousToken(skeleton, token.from));
    if (opensBlock(token)) break;
  }
  return false;
}

const opensBlock = ({ text }: Token): boolean => text === '{' || text === 'do';

/** Whether only a method's name, such as `self.a=` or `<=>`, stands between a `def` and `offset`. */
function isInDefinitionHead(skeleton: Skeleton, offset: number): boolean {
  let end = previousToken(skeleton, offset).to;
  for (const token of tokensBefore(skeleton, offset, 8)) {
    if (token.broken) break;
    if (token.text === 'def' && isKeyword(skeleton, token)) return token.to < end;
    if (token.to < end || token.text === ';' || (token.text === ')' && skeleton.text.charAt(token.to) !== '.')) break;
    end = beforeGroup(skeleton, token);
  }
  return false;
}

/** Whether a line that ends with `last` goes on in the next. */
function wantsMore(skeleton: Skeleton, last: Token): boolean {
  if (last.kind === 'word') return LEADERS.has(last.text) && isKeyword(skeleton, last);
  if (last.kind !== 'operator') return false;
  const line = skeleton.text.slice(Math.max(0, last.to - 80), last.to);
  return !ENDS_WITH_NAME.test(line);
}

/** Whether an `in` or a `=>` comes before `offset`, in its line or before a bracket around it. */
function mayBeInPattern(skeleton: Skeleton, offset: number): boolean {
  for (let at = offset, count = 0; at >= 0 && count < 200; count++) {
    const token = previousToken(skeleton, at);
    if (token.text === 'in' || token.text === '=>') return true;
    if (token.text === 'then' && isKeyword(skeleton, token)) return false;
    if (token.kind === 'edge' || (token.broken && token.kind !== 'open' && !wantsMore(skeleton, token))) return false;
    at = beforeGroup(skeleton, token);
  }
  return true;
}

function followsStatement(skeleton: Skeleton, offset: number): boolean {
  const { language } = skeleton;
  const { kind, text, from, broken } = previousToken(skeleton, offset);
  if (broken || kind === 'edge' || kind === 'open') return false;
  const earlier = skeleton.text.charAt(from - 1);
  // A symbol such as `:+`, or a variable such as `$!`.
  if (kind === 'operator') return /[:$]/.test(earlier) || /^[$:]./.test(text);
  return kind !== 'word' || !isReserved(language, text) || LAST_WORDS.has(text) || /[.:]/.test(earlier);
}

function endsLoopHead(skeleton: Skeleton, offset: number): boolean {
  for (const token of tokensBefore(skeleton, offset)) {
    const { text, from, broken } = token;
    if ((broken && !wantsMore(skeleton, token)) || text === ';' || text === 'do' || text === 'end') break;
    if (/^(?:while|until|for)$/.test(text) && !/[.:]/.test(skeleton.text.charAt(from - 1)))
      return !followsStatement(skeleton, from);
  }
  return false;
}

/** `def area = w * h` has no `end`. A setter's `=` touches its name. */
function isEndless(skeleton: Skeleton, offset: number): boolean {
  let token = nextToken(skeleton, offset);
  let next = nextToken(skeleton, token.to);
  while (next.from === token.to && next.kind !== 'open' && next.kind !== 'edge' && next.text !== ';')
    [token, next] = [next, nextToken(skeleton, next.to)];
  if (next.text === '(' && !next.broken) next = nextToken(skeleton, Math.max(next.to, pastGroup(skeleton, next)));
  return next.text === '=' && !next.broken;
}
