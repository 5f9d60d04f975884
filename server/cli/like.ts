import { dirname } from 'node:path';
import { UserError } from '../base/errors';
import { chooseLanguage, demandLanguage } from '../engine/language-choice';
import { learnFromFragment } from '../engine/learn';
import type { Query } from '../engine/query';
import type { Language } from '../language/language';
import { workingFolder } from '../workspace/names';
import type { RuleSets } from '../workspace/rule-sets';
import type { FileEntry } from '../workspace/walk';
import { say } from './output';

/** The rewrite that an example shows. It is read in the named language, or else in the commonest that has a lesson in it. */
export function learnFrom(
  before: string,
  after: string,
  entries: readonly FileEntry[],
  ruleSets: RuleSets,
  name?: string,
): Query {
  const home = ruleSets.demand(entries[0] ? dirname(entries[0].path) : workingFolder());
  const languages = name === undefined ? commonestFirst(entries, ruleSets) : [demandLanguage(home, name)];
  for (const language of languages.length ? languages : [home.languages.plainText]) {
    const query = learnFromFragment(language, before, after);
    if (!query) continue;
    say(`pattern:  ${query.pattern}`);
    say(`template: ${query.template}`);
    return query;
  }
  throw new UserError(
    'nothing can be learnt from this example: it must change some code that holds a name, such as a callee, by which to find others, and the change must be one that a rewrite would not skip',
  );
}

/** Those with expressions come before all others, as a project has many files of data. */
function commonestFirst(entries: readonly FileEntry[], ruleSets: RuleSets): Language[] {
  const counts = new Map<Language, number>();
  for (const { path } of entries) {
    const language = chooseLanguage(ruleSets.inForce(dirname(path)).ruleSet, { path }, []);
    if (language && !language.spec.prose) counts.set(language, (counts.get(language) ?? 0) + 1);
  }
  const sorted = [...counts].sort((a, b) => b[1] - a[1]).map(([language]) => language);
  const withExpressions = sorted.filter(({ expressions }) => expressions);
  return withExpressions.length ? withExpressions : sorted;
}
