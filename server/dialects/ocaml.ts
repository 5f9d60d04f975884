import type { Dialect } from '../structure/dialect';

export const ocaml: Dialect = {};
