// For `words` with `files: all` or `except`: a run first collects what their rules capture in every file.
import type { Document, DocumentOptions } from '../engine/document';
import type { Query } from '../engine/query';
import type { RuleSet } from '../rules/rule-set';
import { listOf } from '../rules/variant';

/** Each is a rule's id, and a word that it captured. */
export type Names = readonly (readonly [string, string])[];

/** The rules whose captures a run needs. With no query, it is a check of the enabled rules. */
export function sourcesFor(ruleSets: Iterable<RuleSet>, query?: Query): string[] {
  const sources = new Set<string>();
  for (const { rules } of query && !('rules' in query || 'safeFixes' in query) ? [] : ruleSets) {
    const isChecked = (id: string): boolean =>
      rules.get(id)?.enabled === true &&
      (rules.get(id)?.variants.some(({ spec }) => spec.message || spec.safe) ?? false);
    // A set's loop also visits what is added on the way.
    const needed = new Set(query && 'rules' in query ? query.rules : [...rules.keys()].filter(isChecked));
    for (const id of needed)
      for (const { spec, wordsFrom, wordsExcept } of rules.get(id)?.variants ?? []) {
        for (const other of [spec.steps, spec.inside, spec.notInside].flatMap(listOf)) needed.add(other);
        if (wordsFrom && !Array.isArray(spec.words) && spec.words?.files) sources.add(wordsFrom);
        for (const other of wordsExcept) sources.add(other);
      }
  }
  return [...sources];
}

export function namesIn({ text }: Document, found: ReturnType<Document['search']>): Names {
  return found.flatMap(({ rule, captures }) =>
    rule && captures?.name ? [[rule, text.of(captures.name)] as const] : [],
  );
}

export function wordsOf(names: Names): NonNullable<DocumentOptions['words']> {
  const words = new Map<string, Set<string>>();
  for (const [rule, word] of names) words.set(rule, (words.get(rule) ?? new Set()).add(word));
  return Object.fromEntries([...words].map(([rule, own]) => [rule, [...own]]));
}
