import { type Rule, Variant } from './variant';

/**
 * Takes out of the newer built-in tags each word that a user's rule has, such as HACK added to `fixme`. Otherwise it
 * would be painted, counted and outlined twice.
 */
export function giveUpTakenTags(rules: Map<string, Rule>): void {
  const taken = new Set<string>();
  for (const { variants } of rules.values()) {
    for (const { custom, spec } of variants) {
      if (!custom || !Array.isArray(spec.words) || spec.cursorLine) continue;
      // A rule for some languages or files leaves the word a tag in the others, unless it is a tag itself.
      if (!spec.tag && (spec.languages || spec.files)) continue;
      for (const word of spec.words) taken.add(spec.tag || spec.ignoreCase ? String(word).toUpperCase() : String(word));
    }
  }
  for (const rule of taken.size ? rules.values() : []) {
    const variants = rule.variants.map((variant) => {
      const { id, spec, locate, custom } = variant;
      if (custom || !spec.yields || !spec.tag || !Array.isArray(spec.words)) return variant;
      const words = spec.words.filter((word) => !taken.has(String(word)));
      return words.length < spec.words.length ? new Variant(id, { ...spec, words }, locate, false) : variant;
    });
    if (variants.some((variant, at) => variant !== rule.variants[at])) rules.set(rule.id, { ...rule, variants });
  }
}
