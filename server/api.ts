import { resolve } from 'node:path';
import { Document } from './engine/document';
import { demandLanguage } from './engine/language-choice';
import { checkQuery, type Query } from './engine/query';
import { buildRuleSet } from './rules/rule-set';
import { styleWordsOf } from './rules/styles';
import { applyEdits } from './text/span';
import { builtIns, startEngine } from './workspace/installation';
import { readSettings } from './workspace/rule-file';

export interface Options {
  /** A language's id or alias. Without one, `file` chooses; without that, the text is plain. */
  readonly language?: string;
  /** A file name, for the language and for rules with `files`. It is not read. */
  readonly file?: string;
  /** A rule file, as YAML text or as data, over the built-in rules. No rule file on disk is read. */
  readonly rules?: string | object;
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
  | { readonly unwrap: string };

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

/** The text with every match rewritten, and the matches that could not be. Rejects on bad input, or past a limit. */
export function rewrite(
  text: string,
  change: Change,
  options: Options & { readonly force?: boolean } = {},
): Promise<Rewritten> {
  return withDocument(text, options, (document) => {
    const query: Query =
      'pattern' in change
        ? change
        : 'rule' in change
          ? { rules: [change.rule] }
          : { rules: ['unwrap-call'], subject: change.unwrap };
    checkQuery(query, document.ruleSet, true);
    const { edits, skips, rewritten } = document.rewrite(query, { force: options.force });
    return { text: applyEdits(text, edits), rewritten, skipped: skips };
  });
}

async function withDocument<T>(
  text: string,
  { language, file, rules }: Options,
  use: (document: Document) => T,
): Promise<T> {
  await startEngine();
  const ruleSet = buildRuleSet(builtIns(), rules === undefined ? [] : [readSettings(rules, 'rules')]);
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
