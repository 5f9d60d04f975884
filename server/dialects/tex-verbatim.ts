import { escapeRegex } from '../base/regex';
import type { Skeleton } from '../skeleton/skeleton';

/** `\MakeShortVerb{\|}` and its kin, after which `|…|` is verbatim. */
const SHORT_MARK = /\\(?:(?:Make|Define)ShortVerb\*?|lstMakeShortInline)(?:\[[^\]\n]*\])?\{?\\?([^\w\s{}\\])/g;
const OWN_ENVIRONMENT =
  /\\(?:lstnewenvironment|(?:Define|Custom)VerbatimEnvironment|(?:new|New|Declare)(?:tcblisting|TCBListing)(?:\[[^\]\n]*\])?|newminted(?=\[))\s*[{[]([A-Za-z]+)/g;
/** The names that such an environment usually has, as its declaration may be in another file. */
const USUAL_NAMES = '[A-Za-z]*(?:[cC]ode|[vV]erbatim|[lL]isting|[A-Za-z][eE]xample)';
/** A brace or `%` gets another meaning, or another character becomes a brace. */
const NEW_CATEGORY = /\\catcode\s*`\\?(?:[{}%]|.\s*=?\s*[12]\b)|\\@makeother\s*\\[{}%]/g;

/** Whether a document has verbatim text that no delimiter finds, and in which the braces do not pair. */
export function hasOwnVerbatim(skeleton: Skeleton): boolean {
  const text = skeleton.text.toString();
  const inCode = (regex: RegExp): RegExpExecArray[] =>
    [...text.matchAll(regex)].filter(({ index }) => skeleton.kindAt(index) === 'code');
  if (inCode(NEW_CATEGORY).length) return true;
  const declared = (regex: RegExp): string[] => [...new Set(inCode(regex).map((found) => found[1]))];
  const names = [USUAL_NAMES, ...declared(OWN_ENVIRONMENT)].join('|');
  const uses = [
    String.raw`\\begin\{((?:${names})\*?)\}(?:(?!\\begin\{\1\})[^])*?\\end\{\1\}`,
    ...declared(SHORT_MARK)
      .map(escapeRegex)
      .map((mark) => String.raw`(?<!\\)${mark}.*?${mark}`),
  ];
  return uses.some((use) => inCode(new RegExp(use, 'g')).some(([verbatim]) => !pairsUp(verbatim)));
}

/** As TeX would read it if it were not verbatim. */
function pairsUp(verbatim: string): boolean {
  const code = verbatim.replace(/\\[^A-Za-z]|%.*\r?\n/g, '');
  let depth = 0;
  for (const [char] of code.matchAll(/[{}%]/g)) {
    depth += char === '{' ? 1 : -1;
    if (char === '%' || depth < 0) return false;
  }
  return depth === 0;
}
