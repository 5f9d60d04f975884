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
  const detected = within(GLOB_BUDGET_MS, () => languages.detect(clues));
  if (detected !== TIMED_OUT) return detected;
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

const chosen = new WeakMap<RuleSet, Map<Language, { all: Variant[]; embedders: Variant[] }>>();

/** The variants that apply to a language, if the file's path lets them. */
export const variantsFor = (ruleSet: RuleSet, language: Language): readonly Variant[] =>
  choiceFor(ruleSet, language).all;

/** Those of them that may find embedded code. */
export const embeddersOf = (ruleSet: RuleSet, language: Language): readonly Variant[] =>
  choiceFor(ruleSet, language).embedders;

function choiceFor(ruleSet: RuleSet, language: Language): { all: Variant[]; embedders: Variant[] } {
  if (!chosen.has(ruleSet)) chosen.set(ruleSet, new Map());
  let choice = chosen.get(ruleSet)?.get(language);
  if (!choice) {
    const names = namesOf(ruleSet, language);
    const all = [...ruleSet.rules.values()].flatMap(({ variants }) =>
      variants.filter((each) => each.appliesToLanguage(names)),
    );
    choice = { all, embedders: all.filter(({ spec }) => spec.embed) };
    chosen.get(ruleSet)?.set(language, choice);
  }
  return choice;
}
