import { type RemovalJudge, sidesOf, unsure } from './removal';

/** To Octave `\"` is a quote in a string, and to MATLAB it ends the string. */
export const matlabComments: RemovalJudge = (skeleton) => (comment) =>
  sidesOf(skeleton, comment)[0].includes('\\"') && skeleton.text.of(comment).includes('"')
    ? unsure('to Octave it may be in a string')
    : undefined;
