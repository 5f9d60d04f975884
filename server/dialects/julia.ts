import type { Dialect } from '../structure/dialect';
import { isReserved } from '../structure/operands';
import { nearOpener, nextToken, pastGroup, previousToken, tokensBefore } from '../structure/tokens';

export const julia: Dialect = {
  /** A lone item may be a comprehension, or a row of a matrix. */
  fixesLastComma: ({ text }, { items }) => (items.length === 1 && /\s/.test(text.of(items[0]))) || undefined,
  /** `2x` and `2(x)` are products. */
  isHazardous: ({ code, shape, right }) =>
    (shape.kind === 'operand' &&
      /^(?!0[xob])[\d._]+(?![\d._]|[ef][-+]?\d)\S/.test(code) &&
      (right.kind === 'suffix' || right.token.text === '^')) ||
    undefined,
  /** The head of a definition: `f(x) = …`, `f(x)::T = …` or `f(x::T) where T = …`. */
  judgeCall(skeleton, { before, after }) {
    // In a quoted `function $name(x)`, the name is spliced in.
    if (before.text === '$' && previousToken(skeleton, before.from).text === 'function') return 'no';
    if (after.broken || !/^(?:=|::|where)$/.test(after.text)) return undefined;
    for (let token = after, count = 0; token.text !== '='; count++) {
      const end = pastGroup(skeleton, token);
      const isInType = token.kind === 'word' || token.kind === 'open' || /^(?:::?|[.<>])$/.test(token.text);
      const next = nextToken(skeleton, end);
      if (end < 0 || !isInType || count > 40 || (next.broken && token.text !== 'where'))
        return after.text === 'where' ? 'unlikely' : undefined;
      token = next;
    }
    return 'no';
  },

  endsBetween: ({ text }, before, after) =>
    after.broken && LEADERS.test(before.text) && !/[.:]/.test(text.charAt(before.from - 1)) ? 'no' : undefined,

  judgeMark(skeleton, mark) {
    const { text, language } = skeleton;
    const word = text.of(mark);
    const opener = /^(?:for|if|begin|end)$/.test(word) ? nearOpener(skeleton, mark.from) : -1;
    if (opener < 0) return undefined;
    const earlier = [...tokensBefore(skeleton, mark.from, 2000)].map((token) => token.text);
    if (word === 'for' || word === 'if') {
      // In brackets, after an operand, it is a generator's.
      const before = previousToken(skeleton, mark.from);
      const followsOperand =
        before.kind === 'word'
          ? !isReserved(language, before.text) || before.text === 'end'
          : before.kind === 'operator'
            ? before.text === "'"
            : before.kind !== 'open';
      return followsOperand && !(before.broken && holdsOpenBlock(earlier)) && earlier[1] !== '@' ? false : undefined;
    }
    // In a subscript, `begin` and `end` are indexes.
    if (word === 'begin')
      return text.charAt(opener) === '[' && /^\s*[-+:,\]]/.test(text.slice(mark.to, mark.to + 4)) ? false : undefined;
    return earlier.some((each) => OPENERS.test(each) || each === 'if' || each === 'for') &&
      !/^(?:[-+:[,(]|)$/.test(earlier[0])
      ? undefined
      : false;
  },
};

/** Words that cannot end a statement. */
const LEADERS = /^(?:where|in|isa|export|import|using|const)$/;
const OPENERS = /^(?:begin|function|let|quote|do|try|while)$/;

const holdsOpenBlock = (earlier: readonly string[]): boolean => earlier.some((text) => OPENERS.test(text));
