// `rewrite --config FILE` with no pattern: the file's own fixes.
import { UserError } from '../base/errors';
import type { Query } from '../engine/query';
import { withSteps } from '../engine/steps';
import { workingFolder } from '../workspace/names';
import type { RuleSets } from '../workspace/rule-sets';
import { namedEntry } from '../workspace/walk';
import { exactNames } from './argument-bytes';

/** Whether the arguments are paths, and not a pattern and a template. Where that is in doubt, nothing is run. */
export function arePaths(args: readonly string[]): boolean {
  if (args.length < 2) return true;
  if (args[0].includes(':[')) return false;
  const [first, second] = exactNames(args.slice(0, 2)).map((name) => name !== '' && !namedEntry(name).fault);
  if (first === second) return first;
  throw new UserError(`"${args[first ? 0 : 1]}" is a path, but there is no "${args[first ? 1 : 0]}"`);
}

/** A rule that is a step of another runs only in its turn. */
export function fixesOf(ruleSets: RuleSets): Query {
  const ruleSet = ruleSets.demand(workingFolder());
  const written = ruleSets.configured.flatMap(({ content }) => [
    ...(content.rules ?? []).map(({ id }) => id),
    ...(content.enable ?? []),
  ]);
  const ids = [...new Set(written)].filter((id) =>
    ruleSet.rules.get(id)?.variants.some(({ spec }) => (spec.fix ?? spec.steps) !== undefined),
  );
  const steps = ids.flatMap((id) => withSteps(ruleSet, [id]).slice(1));
  const rules = ids.filter((id) => !steps.includes(id) && ruleSet.rules.get(id)?.enabled);
  if (!rules.length)
    throw new UserError('no enabled rule of --config has "fix" or "steps"; or give a pattern and a template');
  return { rules };
}
