import { TIMED_OUT, within } from '../base/deadline';
import { didYouMean, UserError } from '../base/errors';
import { GLOB_BUDGET_MS } from '../base/limits';
import { remembering } from '../base/remember';
import { type Clues, detectLanguage, extendsOf } from '../language/choice';
import type { Language } from '../language/language';
import type { RuleSet } from '../rules/rule-set';
import { listOf, type Variant } from '../rules/variant';

/** The language that the clues point to. If a user's globs take too long, that is added to `notes`. */
export function chooseLanguage({ languages }: RuleSet, clues: Clues, notes: string[]): Language | undefined {
  if (!languages.custom.length) return detectLanguage(languages, clues);
  const detected = within(GLOB_BUDGET_MS, () => detectLanguage(languages, clues));
  if (detected !== TIMED_OUT) return detected;
  notes.push(
    'the "files" of the rule file\'s languages took more than their limit of 1 s, so the path was not used to choose the language',
  );
  return detectLanguage(languages, { ...clues, path: undefined });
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
  ids.flatMap((id) => [
    id,
    ...listOf(languages.specOf(id)?.aliases).filter((alias) => languages.specOf(alias)?.id === id),
  ]);

/** The id of the language that this one extends, however far back: JavaScript's, for TSX. */
export function familyOf({ languages }: RuleSet, { spec }: Language): string {
  return extendsOf(languages, spec).at(-1) as string;
}

const chosen = remembering((ruleSet: RuleSet) =>
  remembering((language: Language) => {
    const names = namesOf(ruleSet, language);
    const builtInNames = names.filter((name) => !ruleSet.languages.isReplaced(name));
    // What is a comment or a string in code of unknown type is a guess, and too little to report anything on.
    const applies = (variant: Variant): boolean =>
      variant.appliesToLanguage(variant.custom ? names : builtInNames) &&
      !(language.spec.guessed && variant.spec.builtin && variant.spec.message);
    const all = [...ruleSet.rules.values()].flatMap(({ variants }) => variants.filter(applies));
    return { all, embedders: all.filter(({ spec }) => spec.embed) };
  }),
);

/** The variants that apply to a language, if the file's path lets them. */
export const variantsFor = (ruleSet: RuleSet, language: Language): readonly Variant[] => chosen(ruleSet)(language).all;

/** Those of them that may find embedded code. */
export const embeddersOf = (ruleSet: RuleSet, language: Language): readonly Variant[] =>
  chosen(ruleSet)(language).embedders;
