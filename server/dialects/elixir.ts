import type { Dialect } from '../structure/dialect';

export const elixir: Dialect = {
  endsWithPipe: (code) => code.endsWith('|>'),
};
