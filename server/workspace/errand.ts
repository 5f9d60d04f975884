// A search or a rewrite of one text, as plain data: it and its result can cross to another thread.
import { type Built, Document, type DocumentOptions } from '../engine/document';
import type { Query } from '../engine/query';
import { bisect, isInAny, outerFirst, type Span } from '../text/span';
import { faultOf } from './job';
import type { RuleSets } from './rule-sets';
import { type Names, namesIn } from './shared-words';

export interface Task {
  readonly query: Query;
  readonly rewrites: boolean;
  /** Only the matches that lie in it count. */
  readonly within?: Span;
  /** For a rewrite, only those that lie in one of these. They are sorted. */
  readonly chosen?: readonly Span[];
  /** And not these very ones. */
  readonly except?: readonly Span[];
  /** For a search, give the `names` too. */
  readonly collects?: boolean;
  readonly words?: DocumentOptions['words'];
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
  readonly names?: Names;
  readonly fault?: string;
  /** What was turned off on the way; and of that, what concerns the query's own rules. */
  readonly failures: readonly string[];
  readonly ownFailures: readonly string[];
}

export function doTask(document: Document, task: Task): Done {
  const { query, rewrites, within, chosen, except = [], words } = task;
  const accepts = (match: Span): boolean =>
    (!chosen || isInAny(chosen, match)) && !except.some((span) => outerFirst(span, match) === 0);
  let own = document;
  try {
    if (words) own = document.withText(document.text.toString(), words);
    const built = rewrites ? own.rewrite(query, { within, accepts }) : undefined;
    const found = built ? [] : own.search(query, within);
    return {
      matches: built?.matches ?? found.map(({ from, to }) => ({ from, to })),
      names: task.collects ? namesIn(own, found) : undefined,
      built: built && chosen ? { ...built, edits: built.edits.filter((edit) => isWanted(own, edit, chosen)) } : built,
      failures: own.failures,
      ownFailures: own.failuresOf('rules' in query ? query.rules : []),
    };
  } catch (error) {
    return { fault: faultOf(error), failures: [], ownFailures: [] };
  } finally {
    if (own !== document) own.dispose();
  }
}

/** An import is a change of its own, which the user may have dropped. Any other edit is on a line of a chosen one. */
function isWanted({ text }: Document, edit: Span, chosen: readonly Span[]): boolean {
  const lines = { from: text.lineAround(edit.from).from, to: text.lineAround(edit.to).to };
  return chosen[bisect(chosen.length, (at) => chosen[at].to < lines.from)]?.from <= lines.to;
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
