// A whole rewrite: one query, or the steps of some rules in turn.
import { UserError } from '../base/errors';
import type { Built } from '../rewrite/builder';
import type { Skip } from '../rewrite/site';
import type { RuleSet } from '../rules/rule-set';
import type { Variant } from '../rules/variant';
import { composeEdits, originsBefore } from '../text/compose';
import { applyEdits, contains, type Edit, EVERYWHERE, outerFirst, type Span } from '../text/span';
import { Part } from './part';
import type { LanguageChoice } from './parts';
import type { Query } from './query';
import { rewriteTargets, targetsOf } from './rewrite';

export interface Rewriting {
  readonly force?: boolean;
  /** Only the matches in it count. For `wrap` it is the selection, and for `atCursor` the cursor. */
  readonly within?: Span;
  /** And only those that pass this. A later step's match is given by the place that it came from. */
  accepts?(match: Span): boolean;
}

export interface Rewritten extends Built {
  /** Sorted; with those that were skipped. */
  readonly matches: readonly Span[];
}

/** One query's fixes, all made at once. */
interface Stage {
  readonly query: Query;
  /** The variants with `steps` that lead to it. All must apply to a match's text. */
  readonly path: readonly Variant[];
}

/** The reading of a text that a query runs on. A pattern must miss nothing for a comment or string that is only guessed. */
export function partFor(root: Part, query: Query): Part {
  if ('safeFixes' in query) return root;
  return root.language.spec.guessed && 'pattern' in query ? root.asPlainText : root.whole;
}

export function rewriteAll(
  root: Part,
  query: Query,
  { force, within = EVERYWHERE, accepts }: Rewriting,
  choice?: LanguageChoice,
): Rewritten {
  const stages = stagesOf(query, root.options.ruleSet);
  const [skips, matches]: [Skip[], Span[]] = [[], []];
  let [part, edits, rewritten]: [Part, Edit[], number] = [root, [], 0];
  try {
    for (const [index, stage] of stages.entries()) {
      const origin = originsBefore(edits);
      const targets = targetsOf(
        partFor(part, stage.query),
        stage.query,
        edits.length ? EVERYWHERE : within,
        choice,
      ).filter(
        (target) =>
          stage.path.every((variant) => target.placed.part.layers.variants.includes(variant)) &&
          (!edits.length || contains(within, origin(target))) &&
          (accepts?.(origin(target)) ?? true),
      );
      const built = rewriteTargets(targets, force);
      // The later steps may count on this one.
      if (stages.length > 1 && part.failures.length) throw new UserError(`${part.failures[0]}, so no step was made`);
      for (const skip of built.skips) skips.push({ ...origin(skip), reason: skip.reason });
      for (const target of targets) matches.push(origin(target));
      rewritten += built.rewritten;
      if (!built.edits.length) continue;
      const content = stages.length > 1 ? part.text.toString() : '';
      edits = edits.length ? composeEdits(edits, built.edits, content) : built.edits;
      if (index === stages.length - 1) break;
      if (part !== root) part.dispose();
      part = new Part(applyEdits(content, built.edits), root.language, { ...root.options, wholeLines: true });
    }
  } finally {
    if (part !== root) part.dispose();
  }
  return {
    edits: stages.length > 1 ? edits.filter((edit) => edit.text !== root.text.of(edit)) : edits,
    skips: skips.sort(outerFirst),
    rewritten,
    matches: matches.map(({ from, to }) => ({ from, to })).sort(outerFirst),
  };
}

/** The rules with a fix of their own come first, together. */
function stagesOf(query: Query, ruleSet: RuleSet): Stage[] {
  const ofRule = (id: string, path: Stage['path']): Stage[] =>
    (ruleSet.rules.get(id)?.variants ?? []).flatMap((variant) =>
      (variant.spec.steps ?? []).flatMap((step) => [
        ...(hasOwnFix(ruleSet, step) ? [{ query: { rules: [step] }, path: [...path, variant] }] : []),
        ...ofRule(step, [...path, variant]),
      ]),
    );
  const later = 'rules' in query ? query.rules.flatMap((id) => ofRule(id, [])) : [];
  return [{ query, path: [] }, ...later];
}

const hasOwnFix = ({ rules }: RuleSet, id: string): boolean =>
  rules.get(id)?.variants.some(({ spec }) => !spec.steps) ?? false;

/** These rules, and all that they run as steps. */
export function withSteps(ruleSet: RuleSet, ids: readonly string[]): string[] {
  return stagesOf({ rules: ids }, ruleSet).flatMap(({ query }) => ('rules' in query ? query.rules : []));
}
