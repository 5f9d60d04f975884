import { headOf } from './signs';

const LINES_READ = 200;
/** A comment's text is prose in any language, so it counts for neither side. */
const COMMENT = /^(?:\/[/*]|\*|#|--|;|%|\(\*|\{-|!|'|rem\s)/i;
const CODE =
  /[{}[(]$|[^\s\p{L}];$|^\S+(?: \S+){0,4};$|^[)\]}]|^\(\S+ |\w\([^\s)]*(?:\)[^\s.,]|[,=(])|\w\(.*\)[;:,]?$|^(?:\S+ ){0,3}[\w$\]]+ ?(?::=|[-+]?=|<-) ?\S|[-=]>|::|^<\/?\w[^@]*>$|^end\b\S*(?: \S+)?$/u;
const SENTENCE = /(?:(?:^| )[\p{L}'\u2019]+[,.]?(?= |$)){6}/u;
/** Of the lines that are no comments, at least this share must be code. */
const LEAST_SHARE = 0.2;

/** Whether a text of unknown type is more like a program than like prose or a table. */
export function looksLikeCode(text: string): boolean {
  if (/^\ufeff?#! ?\//.test(text)) return true;
  const lines = headOf(text)
    .split('\n', LINES_READ)
    .map((line) => line.trim())
    .filter((line) => line && !COMMENT.test(line));
  const code = lines.filter((line) => CODE.test(line.replace(/\s(?:\/\/|#|--)\s.*/, '').trimEnd()));
  const sentences = lines.filter((line) => SENTENCE.test(line) && !code.includes(line));
  return code.length > sentences.length && code.length >= lines.length * LEAST_SHARE;
}
