import type { Language } from '../language/language';
import { PLACEHOLDER } from '../pattern/pieces';
import type { Skeleton } from '../skeleton/skeleton';
import { shapeOf } from '../structure/shape';
import { startsWholeStatement } from './bounds';
import { isSlot, type Site } from './site';

/** Moves a site's end over a semicolon, one way or the other, so that it is a whole operand or a whole statement. */
export const withFittingEnd = (skeleton: Skeleton, site: Site): Site =>
  withSpareSemicolon(skeleton, withoutSharedSemicolon(skeleton, site));

/** A call that becomes a block, or statements, leaves its own semicolon over. */
function withSpareSemicolon(skeleton: Skeleton, site: Site): Site {
  const { text, language } = skeleton;
  const last = site.parts.at(-1);
  if (text.charAt(site.to) !== ';' || last === undefined || !language.expressions) return site;
  const isBlock = text.charAt(site.to - 1) !== '}' && isBlockStatement(language, site);
  const isStatements = typeof last !== 'string' && last.from < last.to && text.charAt(last.to - 1) === ';';
  return (isBlock || isStatements) && startsWholeStatement(skeleton, site.from) ? { ...site, to: site.to + 1 } : site;
}

/** `f(x);` in `2 * f(x);` is an operand and a semicolon. Without the semicolon it is grouped as any other operand. */
function withoutSharedSemicolon(skeleton: Skeleton, site: Site): Site {
  const last = site.parts.at(-1);
  const isShared = typeof last === 'string' && last.endsWith(';') && skeleton.text.charAt(site.to - 1) === ';';
  return isShared && site.to - site.from > 1 && !startsWholeStatement(skeleton, site.from)
    ? { ...site, to: site.to - 1, parts: [...site.parts.slice(0, -1), last.slice(0, -1)].filter((part) => part !== '') }
    : site;
}

function isBlockStatement(language: Language, { parts }: Site): boolean {
  const code = parts.map((part) => (isSlot(part) ? PLACEHOLDER : part)).join('');
  if (!/^(?:for|if|while|try|switch)\b/.test(code)) return false;
  const { tokens } = shapeOf(language, code);
  return tokens.at(-1)?.text === '{' && !tokens.some(({ text }) => /^(?:=>?|return|new)$/.test(text));
}
