// Our choice of a language for a file, against the name that Linguist has for it.
import { detectLanguage, extendsOf, guessLanguage } from '../../server/language/choice';
import { builtIns } from '../../server/workspace/installation';
import { ruleSetOf } from '../support/engine';

export const VERDICTS = {
  right: 'in its language',
  kin: 'in one that extends it, that it extends, or that counts as it',
  missed: 'unknown, though we have its language',
  lacking: 'unknown, and we lack its language',
  other: 'in one of ours, and we lack its language',
  wrong: 'in another language, though we have its own',
};

export function judge(label, path, text) {
  const { languages } = ruleSetOf();
  const truth = builtIns().languages.find(({ linguist }) => linguist?.includes(label));
  const chosen = detectLanguage(languages, { path, text });
  const { id } = chosen ?? guessLanguage(languages, text);
  if (truth?.id === id) return { verdict: 'right', id };
  if (!chosen || chosen === languages.plainText) return { verdict: truth ? 'missed' : 'lacking', id };
  if (!truth) return { verdict: 'other', id };
  const lineOf = (spec) => [...extendsOf(languages, spec), ...(spec.countsAs ?? [])];
  const isKin = lineOf(truth).includes(id) || lineOf(chosen.spec).includes(truth.id);
  return { verdict: isKin ? 'kin' : 'wrong', id };
}
