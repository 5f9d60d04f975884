import type { Dialect } from '../structure/dialect';

export const swift: Dialect = {};
