import type { Dialect } from '../structure/dialect';

export const scala: Dialect = {};
