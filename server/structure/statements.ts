import type { Skeleton } from '../skeleton/skeleton';
import { ask } from './dialect';
import { endsAtLine, endsOperand, headOf } from './operands';
import { beforeGroup, nextToken, previousToken, type Token } from './tokens';

const STATEMENT_LIMIT = 120;
const DIRECTIVE_HEAD = /^#\s*(?:define\s+\w+(?:\([^)]*\))?|\w*)/;

/** The text of an `edge` at which a preprocessor line hides what really stands there. */
export const HIDDEN = '#';

/** The token before `offset` in the same code: a preprocessor line and the code around it do not see each other. */
export function tokenBefore(skeleton: Skeleton, offset: number): Token {
  const token = previousToken(skeleton, offset);
  if (!skeleton.language.spec.preprocessor || token.kind === 'edge') return token;
  const directive = skeleton.directiveAround(token.from);
  if (directive < 0) return token;
  const sameCode =
    directive === skeleton.directiveAround(offset) && token.to > directive + macroHead(skeleton, directive).length;
  return sameCode ? token : { ...token, from: token.to, kind: 'edge', text: HIDDEN };
}

export function tokenAfter(skeleton: Skeleton, offset: number): Token {
  const token = nextToken(skeleton, offset);
  if (!skeleton.language.spec.preprocessor || !(token.broken || token.kind === 'edge')) return token;
  const sameCode = skeleton.directiveAround(token.from) < 0 && skeleton.directiveAround(offset - 1) < 0;
  return sameCode ? token : { ...token, to: token.from, kind: 'edge', text: HIDDEN };
}

/** `#define NAME(a, b)` or `#word`, for the directive at that offset. */
export function macroHead(skeleton: Skeleton, directive: number): string {
  return DIRECTIVE_HEAD.exec(skeleton.text.slice(directive, directive + 500))?.[0] ?? '';
}

/** Whether what follows `before` is the start of a statement. */
export function startsStatement(skeleton: Skeleton, before: Token): boolean {
  const { language } = skeleton;
  if (before.kind === 'edge' || before.text === ';' || headOf(skeleton, before)) return true;
  if (language.has('line-ends-outside-brackets')) return before.broken && endsAtLine(skeleton, before.to);
  if (before.text === '{' || before.text === '}') return true;
  if ((before.text === 'else' || before.text === 'do' || before.text === 'then') && language.keywords.has(before.text))
    return true;
  if (!before.broken || !(language.has('optional-semicolons') || endsAtLine(skeleton, before.to))) return false;
  const table = language.expressions;
  return (
    endsOperand(skeleton, before) ||
    (before.kind === 'word' && !table?.binary.has(before.text) && !table?.prefix.has(before.text))
  );
}

/** The tokens of the statement that lie before `offset` in its own brackets, in order, and the token before them. */
export function statementBefore(skeleton: Skeleton, offset: number): { boundary: Token; tokens: Token[] } {
  const tokens: Token[] = [];
  for (let at = offset; ; ) {
    const token = tokenBefore(skeleton, at);
    at = beforeGroup(skeleton, token);
    if (token.kind === 'open' || at < 0 || tokens.length > STATEMENT_LIMIT || startsStatement(skeleton, token)) {
      return { boundary: token, tokens: tokens.reverse() };
    }
    tokens.push(token);
  }
}

/** Whether the bracket at `opener` may hold statements, and not a literal's items. */
export const holdsStatements = (skeleton: Skeleton, opener: number): boolean =>
  skeleton.text.charAt(opener) === '{' && (ask(skeleton.language, 'holdsStatements', skeleton, opener) ?? true);

const TYPE_BODIES = new Set(['class', 'struct', 'union', 'interface', 'enum', 'record']);

/** Whether `offset` lies directly in the braces of a class, an interface or the like. */
export function inTypeBody(skeleton: Skeleton, offset: number): boolean {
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
