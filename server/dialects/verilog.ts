import type { Skeleton } from '../skeleton/skeleton';
import type { Dialect } from '../structure/dialect';
import { headOf } from '../structure/operands';
import { shapeOf } from '../structure/shape';
import { statementBefore } from '../structure/statements';
import { previousToken } from '../structure/tokens';

/** Words that a statement or a value follows. */
const LEADER = /^(?:begin|end|else|fork|initial|final|always\w*|forever|do|return|endcase|join\w*)$/;
const ASSIGNS = /^(?:=|<=|return)$/;

export const verilog: Dialect = {
  /** A port, `.a(b)`, an instance, `m #(1) u(a), v(b)`, and a macro are left in doubt. */
  judgeCall(skeleton, { from, before }) {
    const { text } = skeleton;
    if (text.charAt(from) === '$') return 'call';
    const { tokens } = statementBefore(skeleton, from);
    const head = tokens.findLastIndex((token) => /^(?:function|task)$/.test(token.text));
    if (head >= 0 && !tokens.slice(head).some((token) => token.text === '=')) return 'no';
    if (before.text === ')') {
      const isEvent = /^(?:@|repeat|wait)$/.test(previousToken(skeleton, skeleton.partner(before.from)).text);
      return isEvent || headOf(skeleton, before) ? 'call' : undefined;
    }
    if (before.text === ',') return skeleton.enclosing(from) >= 0 ? 'call' : undefined;
    const isDelay = before.kind === 'number' && /^#$/.test(previousToken(skeleton, before.from).text);
    const isCall =
      before.kind === 'open' ||
      LEADER.test(before.text) ||
      (isDelay && LEADER.test(tokens.at(-3)?.text ?? 'begin')) ||
      (before.kind === 'operator' && !/^[.`]$/.test(before.text));
    return isCall ? 'call' : undefined;
  },

  /** The first `<=` of a statement assigns, and any other compares. */
  refuse({ skeleton, span, shape }) {
    const old = shapeOf(skeleton.language, skeleton.text.of(span)).tokens;
    const arrow = old.find(({ text }) => ASSIGNS.test(text));
    if (arrow?.text !== '<=') return undefined;
    const at = shape.tokens.findIndex(({ text }) => ASSIGNS.test(text));
    const assigns = at >= 0 && (shape.tokens[at].text === '=' || /^[#@]/.test(shape.tokens[at + 1]?.text ?? ''));
    if (compares(skeleton, span.from + arrow.from))
      return assigns ? 'this "<=" compares, and assigns nothing' : undefined;
    return at < 0 && shape.tokens.some(({ text }) => /^(?:[<>]|[>=!]=)$/.test(text))
      ? 'this "<=" assigns, and compares nothing'
      : undefined;
  },
};

const compares = (skeleton: Skeleton, offset: number): boolean =>
  skeleton.enclosing(offset) >= 0 || statementBefore(skeleton, offset).tokens.some(({ text }) => ASSIGNS.test(text));
