import { TIMED_OUT, within } from '../base/deadline';
import { didYouMean } from '../base/errors';
import { RULE_FILE_BUDGET_MS } from '../base/limits';
import { remembering } from '../base/remember';
import { dialectsOf } from '../dialects/dialects';
import type { Catalogue } from '../language/catalogue';
import type { Languages } from '../language/registry';
import { installDialects } from '../structure/dialect';
import { mergeLanguages } from './merge-languages';
import { mergeRules, variantsOf } from './merge-rules';
import type { Features, RuleSpec } from './schema';
import { type Location, type Problem, RuleFileError, type RuleSource } from './source';
import { giveUpTakenTags } from './taken-tags';
import { validateVariant } from './validate';
import { validateLinks } from './validate-links';
import { listOf, type Rule } from './variant';

installDialects(dialectsOf);

/** The files under grammars/, as the build leaves them: checked, and with `extends` resolved. */
export interface BuiltIns extends Catalogue {
  /** Several entries with one id are variants of one rule. */
  readonly rules: readonly { readonly spec: RuleSpec; readonly origin: Location }[];
  readonly disabled: readonly string[];
}

/** The rules and languages in force for a document. */
export interface RuleSet {
  /** In order: the later wins a tie. */
  readonly rules: ReadonlyMap<string, Rule>;
  readonly languages: Languages;
  readonly features: Required<Features>;
  readonly tabWidth: number;
  /** What walking passes over: globs, with the folder that they are relative to. */
  readonly ignore: readonly { readonly globs: readonly string[]; readonly folder?: string }[];
}

/** Lays the sources over the built-ins, later over earlier. Throws a `RuleFileError`. */
export function buildRuleSet(builtIns: BuiltIns, sources: readonly RuleSource[]): RuleSet {
  const problems: Problem[] = [];
  const rules = new Map(builtInRules(builtIns));
  const languages = mergeLanguages(builtIns, sources, problems);
  const ids = new Set([
    ...rules.keys(),
    ...sources.flatMap(({ content }) => (content.rules ?? []).map(({ id }) => id)),
  ]);
  const switches = new Map<string, boolean>();
  for (const source of sources) {
    mergeRules(rules, source, problems);
    for (const key of ['disable', 'enable'] as const) {
      for (const [index, id] of (source.content[key] ?? []).entries()) {
        if (!ids.has(id))
          problems.push({
            ...source.locate([key, index]),
            message: `there is no rule "${id}" to ${key}${didYouMean(id, ids)}`,
          });
        switches.set(id, key === 'enable');
      }
    }
  }
  for (const [id, rule] of rules) rules.set(id, { ...rule, enabled: switches.get(id) ?? rule.enabled });
  giveUpTakenTags(rules);
  const validate = (): void => {
    for (const variant of [...rules.values()].flatMap(({ variants }) => variants)) {
      if (variant.custom) problems.push(...validateVariant(variant, rules, languages));
    }
    problems.push(...validateLinks(rules));
  };
  const last = sources.at(-1);
  if (last && within(RULE_FILE_BUDGET_MS, validate) === TIMED_OUT) {
    problems.push({
      ...(sources.find(({ trusted }) => !trusted) ?? last).locate([]),
      message: 'compiling these rules took more than the limit of 5 s',
    });
  }
  if (problems.length)
    throw new RuleFileError(
      [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()].slice(0, 20),
    );
  return {
    rules,
    languages,
    features: Object.assign(
      {
        occurrences: true,
        symbols: true,
        folds: true,
        diagnostics: true,
        selections: true,
        linkedEditing: true,
        colors: true,
      },
      ...sources.map(({ content }) => content.features),
    ),
    tabWidth: sources.findLast(({ content }) => content.tabWidth)?.content.tabWidth ?? 8,
    ignore: sources.flatMap(({ content, folder }) => (content.ignore ? { globs: listOf(content.ignore), folder } : [])),
  };
}

/** Every rule set shares these, and so what they have compiled. */
const builtInRules = remembering(({ rules, disabled }: BuiltIns): ReadonlyMap<string, Rule> => {
  const merged = new Map<string, Rule>();
  for (const { spec, origin } of rules) {
    const known = merged.get(spec.id);
    merged.set(spec.id, {
      id: spec.id,
      enabled: !disabled.includes(spec.id),
      variants: [...(known?.variants ?? []), ...variantsOf(spec, { locate: () => origin }, [], false)],
      examples: [...(known?.examples ?? []), ...(spec.examples ?? [])],
    });
  }
  return merged;
});
