import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { endsOperand } from '../structure/operands';
import { beforeGroup, nextToken, previousToken, type Token } from '../structure/tokens';
import { piecesOf } from './c-statements';
import { leaf } from './labels';

export const cpp: Dialect = {
  /** `public:` stands alone, and so does Qt's `public slots:`. */
  statementFrom(skeleton, first) {
    if (!/^(?:public|protected|private|signals|Q_SIGNALS)$/.test(first.text)) return undefined;
    let colon = nextToken(skeleton, first.to);
    if (/^(?:slots|Q_SLOTS)$/.test(colon.text)) colon = nextToken(skeleton, colon.to);
    return colon.text === ':' ? leaf(first, colon.to) : undefined;
  },
  endsBetween(skeleton, before, after, first) {
    if (!first || before.text !== '}' || after.text === ',') return undefined;
    if (after.text === 'catch') return 'no';
    return isValue(skeleton, first, before, after) ? 'no' : undefined;
  },
  /** `Foo x(Bar());` declares a function. */
  isHazardous({ skeleton, code, left }) {
    if (left.token.text !== '(' || !/^(?:[\w:]+::)?[A-Z][\w:<>, ]*\(\w*\)$/.test(code)) return undefined;
    const name = previousToken(skeleton, left.token.from);
    const type = previousToken(skeleton, name.from);
    const followsType =
      type.text === '>' || (type.kind === 'word' && !skeleton.language.expressions?.opens.has(type.text));
    return (name.kind === 'word' && followsType) || undefined;
  },
};

/** Whether braces are a lambda's, an initializer's or a constraint's, which more of the statement follows. */
function isValue(skeleton: Skeleton, first: Token, closer: Token, after: Token): boolean {
  if (first.text === '[' && skeleton.text.charAt(first.to) !== '[') return true;
  if (after.text !== '{' && (after.broken || after.kind === 'word')) {
    return after.kind === 'word' && requiresEndsAt(skeleton, first, closer);
  }
  const pieces = piecesOf(skeleton, first, beforeGroup(skeleton, closer));
  const last = pieces.at(-1);
  if (!last || pieces.some(({ text }) => text === 'namespace' || text === 'extern')) return false;
  const isNamed = last.text === '<' || (last.kind === 'word' && endsOperand(skeleton, last));
  // In `A() : b{1} {}` the body comes next. In `A{1}(2)` and `A{1} * 2` no parameters came before.
  const hasParameters = pieces.some(({ text }) => text === '(');
  if (!hasParameters) return isNamed && !/^(?:try|else)$/.test(first.text);
  return (isNamed && pieces.some(({ text }) => text === ':')) || requiresEndsAt(skeleton, first, closer);
}

/** `requires requires (T a) { a + a; }`. */
function requiresEndsAt(skeleton: Skeleton, first: Token, closer: Token): boolean {
  if (first.text !== 'template') return false;
  const texts = piecesOf(skeleton, first, beforeGroup(skeleton, closer)).map(({ text }) => text);
  if (texts.at(-1) === '(') texts.pop();
  return texts.at(-1) === 'requires' && /^(?:requires|&&|\|\|)$/.test(texts.at(-2) ?? '');
}
