import type { Dialect } from '../structure/dialect';

const argumentsOf = (call: string): string | undefined => /^[\w.?!:]+(\(.*\))?$/s.exec(call)?.[1];

export const elixir: Dialect = {
  /** A pipe gives the call after it a first argument, which no pattern sees. So only its name may change. */
  refuse({ skeleton, span, code, left }) {
    const written = left.token.text === '|>' ? argumentsOf(skeleton.text.of(span)) : undefined;
    return written !== undefined && written !== argumentsOf(code)
      ? 'the pipe gives this call one more argument than the pattern saw'
      : undefined;
  },
};
