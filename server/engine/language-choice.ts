import { TIMED_OUT, within } from '../base/deadline';
import { didYouMean, UserError } from '../base/errors';
import { GLOB_BUDGET_MS } from '../base/limits';
import type { Language } from '../language/language';
import type { Clues } from '../language/registry';
import type { RuleSet } from '../rules/rule-set';
import { listOf, type Variant } from '../rules/variant';

/** The language that the clues point to. If a user's globs take too long, that is added to `notes`. */
export function chooseLanguage({ languages }: RuleSet, clues: Clues, notes: string[]): Language | undefined {
  if (!languages.custom.length) return languages.detect(clues);
  const chosen = within(GLOB_BUDGET_MS, () => languages.detect(clues));
  if (chosen !== TIMED_OUT) return chosen;
  notes.push(
    'the "files" of the rule file\'s languages took more than their limit of 1 s, so the path was not used to choose the language',
  );
  return languages.detect({ ...clues, path: undefined });
}

export function demandLanguage({ languages }: RuleSet, name: string): Language {
  const language = languages.named(name);
  if (!language)
    throw new UserError(
      `unknown language "${name}"${didYouMean(name, languages.names) || '; `nestlight languages` lists them'}`,
    );
  return language;
}

/** The names under which rules can ask for a language. */
export const namesOf = ({ languages }: RuleSet, { ids }: Language): string[] =>
  ids.flatMap((id) => [id, ...listOf(languages.specOf(id)?.aliases)]);

const embedders = new WeakMap<RuleSet, Map<Language, Variant[]>>();

/** The variants that may find embedded code in a language, whatever the file's path. */
export function embeddersOf(ruleSet: RuleSet, language: Language): readonly Variant[] {
  const known = embedders.get(ruleSet) ?? new Map<Language, Variant[]>();
  embedders.set(ruleSet, known);
  if (!known.has(language)) {
    const names = namesOf(ruleSet, language);
    const all = [...ruleSet.rules.values()].flatMap(({ variants }) => variants);
    known.set(
      language,
      all.filter((variant) => variant.spec.embed && variant.appliesToLanguage(names)),
    );
  }
  return known.get(language) as Variant[];
}
