// The things that wrap one body: an `if` with no `else`, a loop, a `with`, an element, an environment.
import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import { endsBetween, statementFrom } from './extents';
import { isHead } from './operands';
import { indentAt } from './pairs/indentation';
import type { Pair } from './pairs/mark';
import { nestingsOf, pastPair } from './pairs/pairs';
import { nextToken, pastGroup, previousToken, type Token } from './tokens';

export interface Wrapper extends Span {
  readonly kind: 'loop' | 'statement' | 'tag' | 'conditional';
  /** Its first word, or its name. */
  readonly label: Span;
  /** All between its head and its end. */
  readonly body: Span;
}

const LOOPS = /^(?:(?:par)?for(?:each|all)?|while|until|do|loop|repeat)$/;
const OTHERS = /^(?:if(?:n?(?:eq|def))?|unless|with|using|lock|synchronized|async)$/;

export const mayStartWrapper = (word: string): boolean => LOOPS.test(word) || OTHERS.test(word);

/** The one whose first word or name holds `offset`; for a tag, either of its two names. */
export function wrapperAt(skeleton: Skeleton, offset: number): Wrapper | undefined {
  const nestings = nestingsOf(skeleton);
  const [tag, conditional, words] = (['tags', 'conditionals', 'words'] as const).map((family) =>
    nestings.get(family)?.pairAt(offset),
  );
  if (tag) return ofTag(skeleton, tag);
  if (conditional) return ofConditional(skeleton, conditional);
  const first = nextToken(skeleton, previousToken(skeleton, nextToken(skeleton, offset).to).from);
  if (first.from > offset || first.kind !== 'word' || !mayStartWrapper(first.text)) return undefined;
  const found = words
    ? words.opener.from === first.from && ofWords(skeleton, first, words)
    : skeleton.language.keywords.has(first.text) &&
      (skeleton.language.spec.indentation ? ofIndented(skeleton, first) : ofBraces(skeleton, first));
  const word = first.text === 'async' ? nextToken(skeleton, first.to).text : first.text;
  if (!found || !mayStartWrapper(word)) return undefined;
  return { kind: LOOPS.test(word) ? 'loop' : 'statement', label: first, from: first.from, ...found };
}

type Ends = Pick<Wrapper, 'body' | 'to'>;

function ofTag(skeleton: Skeleton, { opener, closer }: Pair): Wrapper | undefined {
  const { language, text } = skeleton;
  if (!closer) return undefined;
  let from = opener.to;
  // An environment's arguments follow its name.
  while (!language.markup && !language.expressions) {
    const options = /^\[[^\]\r\n]*\]/.exec(text.slice(from, text.lineAround(from).to))?.[0];
    const last = options ? from + options.length - 1 : text.charAt(from) === '{' ? skeleton.partner(from) : -1;
    if (last < 0) break;
    from = last + 1;
  }
  return { kind: 'tag', label: opener.label, from: opener.from, to: closer.to, body: { from, to: closer.from } };
}

function ofConditional(skeleton: Skeleton, { opener, middles, closer }: Pair): Wrapper | undefined {
  const { text } = skeleton;
  if (!closer || middles.length) return undefined;
  let line = text.lineAt(opener.from);
  while (text.of(text.line(line)).endsWith('\\')) line++;
  const body = { from: text.line(line).to, to: closer.from };
  return { kind: 'conditional', label: opener.label, from: opener.from, to: text.lineAround(closer.to).to, body };
}

function ofWords(skeleton: Skeleton, first: Token, { opener, middles, closer }: Pair): Ends | undefined {
  const { language, text } = skeleton;
  if (!closer || middles.length || /^\d/.test(text.of(closer))) return undefined;
  const from = headEnd(skeleton, first, opener.to, closer.from);
  if (from === undefined) return undefined;
  const [last, next] = [previousToken(skeleton, closer.to), nextToken(skeleton, closer.to)];
  let { to } = closer;
  if (last.text === 'until') to = statementFrom(skeleton, first.from).to;
  // As in `endif()` and `end do outer`.
  else if (!next.broken && !language.expressions && next.text === '(') to = pastGroup(skeleton, next);
  else if (!next.broken && next.kind === 'word' && language.has('strict-lines')) to = next.to;
  else if (next.text === ';' && !language.hasLineStatements) to = next.to;
  return { body: { from, to: closer.from }, to };
}

/** After the `then`, `do` or `:` of a block's head; or where the head ends as a statement would. */
function headEnd(skeleton: Skeleton, first: Token, from: number, limit: number): number | undefined {
  const { language } = skeleton;
  if (language.has('optional-semicolons') && /^(?:do|repeat)$/.test(first.text)) return from;
  let statementEnd: number | undefined;
  for (let end = from, token = nextToken(skeleton, from); token.from < limit; token = nextToken(skeleton, end)) {
    const isPair = pastPair(skeleton, token) !== token.to;
    const before = previousToken(skeleton, end);
    const isWord = /^(?:then|do)$/.test(token.text) && language.keywords.has(token.text) && before.text !== '.';
    if ((isWord && !isPair) || (token.text === ':' && isHead(language, first) && before.text === ')')) return token.to;
    if (statementEnd !== undefined && end > statementEnd) break;
    if (endsBetween(skeleton, before, token) === 'yes' && !language.has('optional-semicolons')) statementEnd ??= end;
    end = pastPair(skeleton, token);
    if (end < 0) return undefined;
  }
  // With no expressions, a head may be several commands, and only a word can end it.
  const needsWord = !language.expressions && language.keywords.has('then');
  return needsWord ? undefined : statementEnd;
}

function ofIndented(skeleton: Skeleton, first: Token): Ends | undefined {
  const { text } = skeleton;
  const statement = statementFrom(skeleton, first.from);
  const indent = indentAt(skeleton, first.from);
  let [from, lambdas] = [-1, 0];
  for (
    let token = nextToken(skeleton, first.to);
    token.from < statement.to;
    token = nextToken(skeleton, pastGroup(skeleton, token))
  ) {
    if (pastGroup(skeleton, token) < 0 || (token.broken && indentAt(skeleton, token.from) <= indent)) return undefined;
    if (token.text === 'lambda') lambdas++;
    else if (token.text === ':' && from < 0 && !lambdas--) from = token.to;
  }
  if (from < 0 || !statement.sure || skeleton.enclosing(first.from) >= 0) return undefined;
  let { to } = statement;
  for (
    let comment = nextToken(skeleton, to, true);
    comment.kind === 'comment';
    comment = nextToken(skeleton, to, true)
  ) {
    if (text.leadsLine(comment.from) && indentAt(skeleton, comment.from) <= indent) break;
    to = comment.to;
  }
  return { body: { from, to }, to };
}

function ofBraces(skeleton: Skeleton, first: Token): Ends | undefined {
  const { language, text } = skeleton;
  const { to, sure, bodies } = statementFrom(skeleton, first.from);
  const tokens: Token[] = [];
  for (let token = first; token.from < to; token = nextToken(skeleton, pastGroup(skeleton, token))) {
    if (pastGroup(skeleton, token) < 0) return undefined;
    tokens.push(token);
  }
  const hasElse = [...tokens, nextToken(skeleton, to)].some((token) => /^els(?:e|e?if)$/.test(token.text));
  if (!sure || hasElse || bodies.length > 1 || !language.expressions || first.text === 'async') return undefined;
  const last = tokens.findLast((token) => token.text !== ';') as Token;
  const start = bodies[0]?.from ?? (tokens[1]?.text === '{' ? tokens[1].from : last.text === '{' ? last.from : -1);
  if (start < 0) return undefined;
  if (text.charAt(start) !== '{') return { body: bodies[0], to };
  const isLast = last.from === start || /^(?:do|repeat)$/.test(first.text);
  const isCaught = tokens.some((token) => token.text === 'catch');
  return isLast && !isCaught ? { body: { from: start + 1, to: skeleton.partner(start) }, to } : undefined;
}
