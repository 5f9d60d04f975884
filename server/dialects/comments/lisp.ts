import { type RemovalJudge, sidesOf, staysIn, unsure } from './removal';

/** To Guile, all from a first `#!` to `!#` is for the shell. */
export const scriptHeader = staysIn(/^#![\s/].*?!#/gs);

/** AutoLISP's comment of several lines, of which only the ends look like comments. */
export const barComments = staysIn(/;\|(?:(?!;\|).)*?\|;/gs);

/** Emacs obeys these lines, and reads the file by them. */
export const localVariables = staysIn(/^;+ *Local Variables:(?:\r?\n(?!.*Local Variables:);.*)*?\r?\n;+ *End:/gim);

const USUAL_READER =
  /^(?:typed\/|htdp\/)?(?:racket|scheme|mzscheme|info|setup|r[5-7]rs|s-exp|sicp|plai|eopl|lazy|[abi]sl)\b/;

/** A Racket file names its own reader. To one such as Scribble's, a `;` is text. */
export const otherReader: RemovalJudge = ({ text }) => {
  const name = /^#lang (\S+)/m.exec(text.toString())?.[1];
  const removal = name && !USUAL_READER.test(name) ? unsure(`to the reader of ${name} it may be text`) : undefined;
  return () => removal;
};

/** `? ` is the space character. */
export const emacsLispComments: RemovalJudge = (skeleton) => (comment) => {
  const spaces = /(?:^|[\s(['])\?[ \t]([ \t]*)$/.exec(sidesOf(skeleton, comment)[0])?.[1];
  return spaces === undefined ? undefined : { from: comment.from - spaces.length, to: comment.to, withLines: false };
};
