import { resolve } from 'node:path';
import { UserError } from './base/errors';
import { Document } from './engine/document';
import { demandLanguage } from './engine/language-choice';
import { learnFromFragment } from './engine/learn';
import { checkQuery, type Query } from './engine/query';
import type { RuleFile } from './rules/public-types';
import { buildRuleSet } from './rules/rule-set';
import { RuleFileError, type RuleSource } from './rules/source';
import { styleWordsOf } from './rules/styles';
import { applyEdits } from './text/span';
import { builtIns, startEngine } from './workspace/installation';
import { readSettings } from './workspace/rule-file';

export type { Condition, Rule, RuleFile } from './rules/public-types';

export interface Options {
  /** A language's id or alias. Without one, `file` chooses; without that, the text is plain. */
  readonly language?: string;
  /** A file name, for the language and for rules with `files`. It is not read. */
  readonly file?: string;
  /** A rule file, as YAML text or as data, over the built-in rules. No rule file on disk is read. */
  readonly rules?: string | RuleFile | object;
}

/** Offsets are those of JavaScript strings, and `to` is exclusive. */
export interface Token {
  readonly from: number;
  readonly to: number;
  /** An exact colour stands here as its nearest name. */
  readonly style: string[];
  /** `#rrggbb`, where the style has an exact colour. */
  readonly color?: string;
  readonly background?: string;
}

export type Change =
  | { readonly pattern: string; readonly template: string; readonly regex?: boolean; readonly preserveCase?: boolean }
  | { readonly rule: string }
  | { readonly unwrap: string }
  /** An example, from which the pattern and template are learnt. */
  | { readonly before: string; readonly after: string };

export interface Finding {
  readonly from: number;
  readonly to: number;
  readonly rule: string;
  readonly severity: 'error' | 'warning' | 'info' | 'hint';
  readonly message: string;
  readonly url?: string;
}

export interface Rewritten {
  readonly text: string;
  readonly rewritten: number;
  readonly skipped: { readonly from: number; readonly to: number; readonly reason: string }[];
}

/** The tokens of a text: sorted, each on one line, never overlapping. Rejects on bad input, or past a limit. */
export function highlight(text: string, options: Options = {}): Promise<Token[]> {
  return withDocument(text, options, (document) =>
    document.tokens().map(({ from, to, styleCode, exact }) => ({ from, to, style: styleWordsOf(styleCode), ...exact })),
  );
}

/** The diagnostics of the enabled rules, in the order of the text. Rejects on bad input, or past a limit. */
export function check(text: string, options: Options = {}): Promise<Finding[]> {
  return withDocument(text, options, (document) =>
    document.diagnostics().map(({ url, ...finding }) => (url ? { ...finding, url } : finding)),
  );
}

/** The text with every match rewritten, and the matches that could not be. Rejects on bad input, or past a limit. */
export function rewrite(
  text: string,
  change: Change,
  options: Options & { readonly force?: boolean } = {},
): Promise<Rewritten> {
  return withDocument(text, options, (document) => {
    const query = queryOf(change, document);
    checkQuery(query, document.ruleSet, true);
    const { edits, skips, rewritten } = document.rewrite(query, { force: options.force });
    return { text: applyEdits(text, edits), rewritten, skipped: skips };
  });
}

function queryOf(change: Change, { language }: Document): Query {
  if ('pattern' in change) return change;
  if ('rule' in change) return { rules: [change.rule] };
  if ('unwrap' in change) return { rules: ['unwrap-call'], subject: change.unwrap };
  if (!('before' in change && 'after' in change))
    throw new UserError('a change has "pattern" and "template", "rule", "unwrap", or "before" and "after"');
  const query = learnFromFragment(language, change.before, change.after);
  if (!query) throw new UserError('nothing can be learnt from this example');
  return query;
}

function sourceOf(rules: string | object): RuleSource {
  const source = readSettings(rules, 'rules');
  const key = (['include', 'inherit'] as const).find((each) => source.content[each]);
  if (!key) return source;
  const message = `no file is read here, so "${key}" cannot be followed; give those rules with the others`;
  throw new RuleFileError([{ ...source.locate([key]), message }]);
}

async function withDocument<T>(
  text: string,
  { language, file, rules }: Options,
  use: (document: Document) => T,
): Promise<T> {
  await startEngine();
  const ruleSet = buildRuleSet(builtIns(), rules === undefined ? [] : [sourceOf(rules)]);
  const document = new Document(text, {
    ruleSet,
    path: file && resolve(file),
    language: language === undefined ? undefined : demandLanguage(ruleSet, language),
  });
  try {
    const result = use(document);
    if (document.failures.length) throw new Error(document.failures.join('\n'));
    return result;
  } finally {
    document.dispose();
  }
}
