import type { Dialect } from '../structure/dialect';

export const gleam: Dialect = {
  endsWithPipe: (code) => code.endsWith('|>'),
  placesPipedValue: (list) => /[(,:]\s*_\s*[,)]/.test(list),
  refuse: (_, wraps) => (wraps ? 'it would need braces around it, as parentheses do not group here' : undefined),
};
