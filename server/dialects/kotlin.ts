import type { Dialect } from '../structure/dialect';

export const kotlin: Dialect = {};
