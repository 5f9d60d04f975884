import type { Dialect } from '../structure/dialect';
import { statementBefore } from '../structure/statements';

export const java: Dialect = {
  isBareBody: (skeleton, span) =>
    statementBefore(skeleton, span.from).tokens.some(({ text }) => text === '->') || undefined,
};
