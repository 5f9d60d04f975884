import type { Dialect } from '../structure/dialect';

export const perl: Dialect = {
  /** `print (a) * 2` prints `a`. */
  refuse({ skeleton, span, left, right, code }, wraps) {
    const followsFunction = left.token.kind === 'word' && left.kind !== 'free' && left.token.text[0] !== '$';
    const gainsParenthesis = (wraps || code[0] === '(') && skeleton.text.charAt(span.from) !== '(';
    return followsFunction && gainsParenthesis && right.token.text !== ';' && right.token.kind !== 'close'
      ? `"${left.token.text}" would take the parentheses for those of its arguments`
      : undefined;
  },
};
