import { type RemovalJudge, sidesOf } from './removal';

/** In a macro, what stands between two of `` `" `` becomes a string. */
export const verilogComments: RemovalJudge = (skeleton) => (comment) =>
  sidesOf(skeleton, comment)[0].split(/(?<!`\\)`"/).length % 2 ? undefined : 'stays';
