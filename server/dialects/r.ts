import type { Dialect } from '../structure/dialect';

export const r: Dialect = {};
