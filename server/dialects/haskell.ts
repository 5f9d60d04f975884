import type { Dialect } from '../structure/dialect';

export const haskell: Dialect = {};
