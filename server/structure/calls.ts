import type { Node } from 'web-tree-sitter';
import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import { beforeGenerics, endsOperand, isOperatorWord, isReserved, leadsToExpression } from './operands';
import { startsStatement, statementBefore, tokenAfter, tokenBefore } from './statements';
import { nextToken, pastGroup, type Token } from './tokens';

/** What the tokens say of `name(…)`. Only a syntax tree can settle `likely` and `unlikely`. */
export type Verdict = 'call' | 'likely' | 'unlikely' | 'no';

const TYPE_BODIES = new Set(['class', 'struct', 'union', 'interface', 'enum', 'record']);
const TYPE_SUFFIXES = new Set(['*', '**', '&', '&&', '?', '>', '>>', '>>>', ']']);
const QUALIFIERS = new Set(['const', 'noexcept', 'override', 'final', 'throws', 'requires', 'async']);
/** Nodes inside which a grammar knows no more than the tokens do. */
const OPAQUE = new Set(['ERROR', 'preproc_arg', 'token_tree']);

/** Judges the name from `from` up to the parenthesis at `opener`: is this a call, and not a declaration? */
export function judgeCall(skeleton: Skeleton, from: number, opener: number): Verdict {
  const { language } = skeleton;
  const table = language.expressions;
  if (!table) return 'call';
  const closer = skeleton.partner(opener);
  if (closer < 0) return 'no';
  const before = tokenBefore(skeleton, from);
  const after = tokenAfter(skeleton, closer + 1);
  const starts = startsStatement(skeleton, before);
  if (
    before.to > from ||
    (before.kind === 'edge' && skeleton.directiveAround(from) >= 0 && isMacroName(skeleton, from))
  )
    return 'no';
  if (table.declares.has(before.text) && !starts) return 'no';
  // In `g f(x)`, both f and x are arguments of g.
  if (language.has('juxtaposition') && !starts && endsOperand(skeleton, before)) return 'no';
  if (language.has('typed-declarations'))
    return judgeAmongTypes(skeleton, { from, to: closer + 1 }, opener, before, after);
  if (language.has('method-definitions')) {
    if (after.text === '{') return after.broken ? 'unlikely' : 'no';
    if (holdsParameters(skeleton, opener)) return 'unlikely';
    return after.text === ':' || inTypeBody(skeleton, from) ? 'likely' : 'call';
  }
  if (language.has('braces-in-conditions') && before.text === ')' && !starts) return 'no';
  if (language.has('names-only-access') && (starts || before.text === ',' || before.kind === 'word')) {
    // A declaration such as `real x(3), y(3)`, or the head of a MATLAB function.
    const first = statementBefore(skeleton, from).tokens[0];
    if (first && table.declares.has(first.text)) return 'no';
  }
  if (
    language.has('names-only-access') &&
    before.text === '=' &&
    statementBefore(skeleton, from).tokens[0]?.text === 'function'
  )
    return 'no';
  return language.has('call-patterns') ? 'likely' : 'call';
}

export const seemsCall = (verdict: Verdict): boolean => verdict === 'call' || verdict === 'likely';

/** Settles a verdict by the syntax tree, where there is one and it is sound at that place. This may parse. */
export function confirmCall(skeleton: Skeleton, from: number, opener: number): boolean {
  const verdict = judgeCall(skeleton, from, opener);
  const { language } = skeleton;
  const calls = language.spec.nodes?.calls;
  const trusted = verdict === 'no' || (verdict === 'call' && language.spec.preprocessor);
  const list = trusted || !calls ? undefined : skeleton.tree()?.rootNode.descendantForIndex(opener, opener + 1)?.parent;
  if (!list || !calls || isOpaque(list)) return seemsCall(verdict);
  const owner = calls.includes(list.type) ? list : list.parent;
  if (owner && calls.includes(owner.type)) return true;
  // C's grammar reads `f(x);` and macro calls in more ways than one.
  return owner?.hasError ||
    (language.spec.preprocessor && verdict === 'likely' && !/initializer|declarator/.test(owner?.type ?? ''))
    ? seemsCall(verdict)
    : false;
}

function isOpaque(node: Node): boolean {
  if (node.hasError) return true;
  for (let at: Node | null = node, depth = 0; at && depth < 4; at = at.parent, depth++) {
    if (OPAQUE.has(at.type)) return at.parent?.type !== 'attribute';
  }
  return false;
}

function isMacroName(skeleton: Skeleton, from: number): boolean {
  return /#\s*(?:define\s+)?$/.test(skeleton.text.slice(skeleton.directiveAround(from), from));
}

/** In C and its kin, `T name(…)` declares. */
function judgeAmongTypes(skeleton: Skeleton, call: Span, opener: number, before: Token, after: Token): Verdict {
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
  if (before.text[0] === '>' && beforeGenerics(skeleton, before) >= 0) return 'no';
  const onlyType = tokens.every(
    ({ kind, text }) => (kind === 'word' && !table?.opens.has(text)) || /^(?:[*&<>,:\]?]+|\.)$/.test(text),
  );
  if (!onlyType || tokens[0].kind !== 'word' || before.text[0] === '>' || !/^[;=]$/.test(after.text)) return 'call';
  return 'unlikely';
}

/** Whether parentheses hold what only parameters can: `int`, `T x`, `T *`, or in TypeScript `x: T`. */
function holdsParameters(skeleton: Skeleton, opener: number): boolean {
  const { language } = skeleton;
  const table = language.expressions;
  const isName = ({ kind, text }: Token): boolean => kind === 'word' && !isOperatorWord(language, text);
  const first = nextToken(skeleton, opener + 1);
  if (!isName(first)) return false;
  const second = nextToken(skeleton, first.to);
  if (language.has('method-definitions'))
    return second.text === ':' || (second.text === '?' && nextToken(skeleton, second.to).text === ':');
  if (table?.opens.has(first.text) || /^(?:new|ref|out|in|typename|delegate)$/.test(first.text)) return false;
  if (isName(second) && !/^(?:is|as|instanceof|switch|with)$/.test(second.text)) return true;
  const third = nextToken(skeleton, pastGroup(skeleton, second));
  if (isReserved(language, first.text)) return /^[,)*&]/.test(second.text);
  return /^[*&]+$/.test(second.text) && /^[,)]$/.test(third.text);
}

/** Whether `offset` lies directly in the braces of a class, an interface or the like. */
function inTypeBody(skeleton: Skeleton, offset: number): boolean {
  const opener = skeleton.enclosing(offset);
  if (opener < 0 || skeleton.text.charAt(opener) !== '{') return false;
  const { tokens } = statementBefore(skeleton, opener);
  const last = tokens.at(-1);
  if (
    !last ||
    last.text === ')' ||
    (last.kind === 'operator' && last.text[0] !== '>') ||
    (last.kind === 'word' && !endsOperand(skeleton, last))
  )
    return false;
  return tokens.some(({ text }) => TYPE_BODIES.has(text)) && !tokens.some(({ text }) => text === ')');
}
