import { didYouMean } from '../base/errors';
import type { RuleSpec, VariantSpec } from './schema';
import type { KeyPath, Problem, RuleSource } from './source';
import { listOf, MATCHERS, matchersOf, type Rule, SCOPES, Variant } from './variant';

/** Lays one source's rules over those in force. */
export function mergeRules(rules: Map<string, Rule>, source: RuleSource, problems: Problem[]): void {
  const defined = new Set<string>();
  for (const [index, spec] of (source.content.rules ?? []).entries()) {
    const path = ['rules', index];
    const complain = (key: string, message: string): number =>
      problems.push({ ...source.locate([...path, key]), message });
    const known = rules.get(spec.id);
    const yields = known?.variants.every((variant) => variant.spec.yields && !variant.custom);
    const replaces =
      spec.variants !== undefined ||
      matchersOf(spec).some((key) => key !== 'words') ||
      (!Array.isArray(spec.words) && spec.words?.from !== undefined) ||
      (yields && (Array.isArray(spec.words) || (spec.lines ?? spec.columns) !== undefined));
    if (SCOPES.includes(spec.id)) complain('id', `"${spec.id}" names a scope, and cannot be a rule's id`);
    else if (defined.has(spec.id) && (replaces || Array.isArray(spec.words)))
      complain('id', `this file already defines "${spec.id}"; give each rule its own id, or use variants`);
    else if (known && !replaces) rules.set(spec.id, changed(known, spec, source, path));
    else if (!replaces && !Array.isArray(spec.words) && !spec.lines && !spec.columns) {
      complain(
        'id',
        `there is no rule "${spec.id}" to change${didYouMean(spec.id, rules.keys()) || '; a new rule needs a list of words, match, start and end, pattern, query, steps, lines or columns'}`,
      );
    } else {
      defined.add(spec.id);
      rules.delete(spec.id);
      rules.set(spec.id, {
        id: spec.id,
        enabled: true,
        variants: variantsOf(spec, source, path, true),
        examples: spec.examples ?? [],
      });
    }
  }
}

export function variantsOf(
  spec: RuleSpec,
  source: Pick<RuleSource, 'locate' | 'folder'>,
  path: KeyPath,
  custom: boolean,
): Variant[] {
  const { id, variants, examples: _examples, ...shared } = spec;
  return (variants ?? [{}]).map((own: VariantSpec, index) => {
    const locate: Variant['locate'] = (keys = [], offset) => {
      const inVariant = variants && (!keys.length || !(keys[0] in shared) || keys[0] in own);
      return source.locate([...path, ...(inVariant ? ['variants', index] : []), ...keys], offset);
    };
    return new Variant(id, { ...shared, ...own }, locate, custom, source.folder);
  });
}

/** A known rule with the keys of `spec` laid over each of its variants. */
function changed(known: Rule, spec: RuleSpec, source: RuleSource, path: KeyPath): Rule {
  const { id, examples, variants: _variants, ...keys } = spec;
  const { languages, files, notFiles, ...others } = keys;
  const locate: Variant['locate'] = (at = [], offset) => source.locate([...path, ...at], offset);
  const endsSupplement = ({ inside, words }: VariantSpec): boolean =>
    Boolean(inside || Array.isArray(words) || words?.remove?.includes(id.toUpperCase()));
  const overlaid = (old: Variant, own: VariantSpec, overrides = old.overrides): Variant => {
    const merged: VariantSpec = { ...old.spec, ...own };
    if (own.inside) delete merged.docstrings;
    if (old.spec.supplement) merged.words = endsSupplement(own) ? [] : old.spec.words;
    else if (Array.isArray(own.words)) {
      for (const key of [...MATCHERS, 'end', 'skip', 'nested', 'balanced'] as const)
        if (key !== 'words') delete merged[key];
    } else if (own.words && Array.isArray(old.spec.words)) {
      const { add = [], remove = [] } = own.words;
      merged.words = [...old.spec.words, ...add].filter((word) => !remove.includes(word));
    }
    const locateKey: Variant['locate'] = (at = [], offset) =>
      (!at.length || at[0] in own ? locate : old.locate)(at, offset);
    const folder = own.files || own.notFiles ? source.folder : old.folder;
    return new Variant(id, merged, locateKey, true, folder, Array.isArray(own.words) ? [] : overrides);
  };
  const isScoped = keys.words && !Array.isArray(keys.words) && (languages ?? files ?? notFiles) !== undefined;
  const variants = known.variants.flatMap((old) => {
    if (old.spec.supplement && endsSupplement(keys) && !isScoped) return [];
    if (isScoped) {
      const scope = new Variant(id, { languages, files, notFiles }, locate, true, source.folder);
      return overlaid(old, {}, [...old.overrides, { scope, change: (variant) => overlaid(variant, others, []) }]);
    }
    if (!languages || !old.spec.languages || known.variants.length === 1) return overlaid(old, keys);
    // A variant that was written for one language is not turned loose on another.
    const shared = listOf(old.spec.languages).filter((language) => listOf(languages).includes(language));
    return shared.length ? overlaid(old, { ...keys, languages: shared }) : [];
  });
  // The examples of a changed rule were written for the rule as it was.
  return { ...known, variants, examples: examples ?? [] };
}
