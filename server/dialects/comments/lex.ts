import { type RemovalJudge, sidesOf, unsure } from './removal';

/** The first word of a rule, or the second of a definition, which has not ended as C's do. */
const IN_PATTERN = /^(?:\s*|[\w-]+\s+)\S*[^\s;{}),]$/;

/** In a pattern such as `a[/*]`, no comment starts. */
export const lexComments: RemovalJudge = (skeleton) => (comment) =>
  IN_PATTERN.test(sidesOf(skeleton, comment)[0]) ? unsure('it may be part of a pattern') : undefined;
