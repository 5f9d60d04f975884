// A search or a rewrite of one text, as plain data: it and its result can cross to another thread.
import { type Built, Document } from '../engine/document';
import type { Query } from '../engine/query';
import { isInAny, outerFirst, type Span } from '../text/span';
import { faultOf } from './job';
import type { RuleSets } from './rule-sets';

export interface Task {
  readonly query: Query;
  readonly rewrites: boolean;
  /** Only the matches that lie in it count. */
  readonly within?: Span;
  /** For a rewrite, only those that lie in one of these. They are sorted. */
  readonly chosen?: readonly Span[];
  /** And not these very ones. */
  readonly except?: readonly Span[];
}

export interface Errand extends Task {
  readonly text: string;
  readonly language: string;
  readonly path?: string;
  /** Whose rules hold. */
  readonly folder?: string;
  /** The editor's settings, by name. */
  readonly settings: readonly (readonly [string, unknown])[];
}

/** The matches, and for a rewrite the edits. With a `fault` there is neither. */
export interface Done {
  readonly matches?: readonly Span[];
  readonly built?: Built;
  readonly fault?: string;
  /** What was turned off on the way; and of that, what concerns the query's own rules. */
  readonly failures: readonly string[];
  readonly ownFailures: readonly string[];
}

export function doTask(document: Document, { query, rewrites, within, chosen, except = [] }: Task): Done {
  const counts = (target: Span): boolean =>
    (!chosen || isInAny(chosen, target)) && !except.some((span) => outerFirst(span, target) === 0);
  try {
    const targets = rewrites && document.targets(query, within).filter(counts);
    return {
      matches: (targets || document.search(query, within)).map(({ from, to }) => ({ from, to })),
      built: targets ? document.rewrite(targets) : undefined,
      failures: document.failures,
      ownFailures: document.failuresOf('rules' in query ? query.rules : []),
    };
  } catch (error) {
    return { fault: faultOf(error), failures: [], ownFailures: [] };
  }
}

/** Undefined if the rules here are not those that the errand was sent under. */
export function runErrand(errand: Errand, ruleSets: RuleSets): Done | undefined {
  for (const [name, settings] of errand.settings) ruleSets.setSettings(name, settings);
  const { ruleSet, problems } = ruleSets.inForce(errand.folder);
  const language = ruleSet.languages.named(errand.language);
  if (problems.length || !language) return undefined;
  const document = new Document(errand.text, { ruleSet, language, path: errand.path, wholeLines: true });
  try {
    return doTask(document, errand);
  } finally {
    document.dispose();
  }
}
