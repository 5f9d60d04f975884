import type { Dialect } from '../structure/dialect';

export const gleam: Dialect = {
  refuse: (_, wraps) => (wraps ? 'it would need braces around it, as parentheses do not group here' : undefined),
};
