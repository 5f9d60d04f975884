import { dirname } from 'node:path';
import { TIMED_OUT, within } from '../base/deadline';
import { UserError } from '../base/errors';
import { passesGlobs } from '../base/globs';
import { GLOB_BUDGET_MS } from '../base/limits';
import type { RuleSets } from './rule-sets';
import type { WalkOptions } from './walk';

/** Has walking pass over what the rule files' `ignore` names. */
export function ignoredBy(ruleSets: RuleSets): WalkOptions {
  return {
    passedOver(paths) {
      const { ignore } = ruleSets.inForce(paths[0] && dirname(paths[0])).ruleSet;
      if (!ignore.length) return [];
      const isIgnored = (path: string): boolean =>
        ignore.some(({ globs, folder }) => globs.some((glob) => glob[0] !== '!') && passesGlobs(globs, path, folder));
      const verdicts = within(GLOB_BUDGET_MS + paths.length, () => paths.map(isIgnored));
      if (verdicts !== TIMED_OUT) return verdicts;
      throw new UserError(
        `a rule file's "ignore" took more than the limit of ${GLOB_BUDGET_MS / 1000} s on this folder`,
      );
    },
  };
}
