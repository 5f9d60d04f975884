// Where a chunk may end inside a line: only where nothing that reads the text could tell.
import type { Language } from '../language/language';
import type { RuleSet } from '../rules/rule-set';
import type { Variant } from '../rules/variant';

/** A line is cut after a comma. */
export function mayCutLines(language: Language, ruleSet: RuleSet, variants: readonly Variant[]): boolean {
  return (
    isReadInPieces(language) &&
    variants.every((variant) => findsInPieces(variant) || !(variant.custom || ruleSet.rules.get(variant.id)?.enabled))
  );
}

/** Its delimiters are plain texts, and no line has a meaning of its own. */
function isReadInPieces({ spec, delimiters, blocks, expressions, markup, custom }: Language): boolean {
  const isPlain = delimiters.every(
    ({ opener, spec: { end, until, skip, prefix, suffix, heredoc, continuation, interpolation, open, close } }) =>
      !(
        opener ||
        end ||
        until ||
        skip ||
        prefix ||
        suffix ||
        heredoc ||
        continuation ||
        interpolation ||
        `${open}${close}`.includes(',')
      ),
  );
  return (
    isPlain && !(custom || blocks.length || expressions || markup || spec.grammar || spec.indentation || spec.prose)
  );
}

/** A user's regex may look any distance along its line. Ours do not. */
function findsInPieces({ spec, custom, overrides }: Variant): boolean {
  if (overrides.length || spec.line || spec.lines || spec.columns || spec.cursorLine || spec.embed) return false;
  if (custom && (spec.notFollowedBy || spec.notPrecededBy || spec.where || spec.ifFile)) return false;
  if (spec.words) return Array.isArray(spec.words) && !spec.words.some((word) => String(word).includes(','));
  return spec.builtin !== undefined || spec.action !== undefined || (spec.match !== undefined && !custom);
}
