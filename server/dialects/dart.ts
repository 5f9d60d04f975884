import type { Dialect } from '../structure/dialect';

export const dart: Dialect = {};
