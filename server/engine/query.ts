import { didYouMean, SyntaxFault, UserError } from '../base/errors';
import type { Language } from '../language/language';
import { Pattern } from '../pattern/pattern';
import { prefilterFor } from '../pattern/prefilter';
import type { RuleSet } from '../rules/rule-set';
import { Variant } from '../rules/variant';

/** What to look for. It is plain data, so that it can cross to a worker thread or wait in a code action. */
export type Query =
  | { readonly pattern: string; readonly template?: string; readonly regex?: boolean; readonly preserveCase?: boolean }
  | { readonly rules: readonly string[]; readonly subject?: string }
  | { readonly safeFixes: true };

const compiled = new WeakMap<Query, Variant>();

/** A pattern and its template as a rule of their own. A fault in either is shown with a mark under its place. */
export function variantOf(query: Extract<Query, { pattern: string }>): Variant {
  let variant = compiled.get(query);
  if (!variant) {
    const { pattern, template, regex, preserveCase } = query;
    const spec = { [regex ? 'match' : 'pattern']: pattern, fix: template, ignoreCase: preserveCase || undefined };
    const made = new Variant(regex ? 'regex' : 'pattern', spec, () => ({ file: 'the command' }), false);
    if (regex && !pattern) throw new UserError('the regex is empty');
    pointingAt(regex ? 'regex' : 'pattern', pattern, () => made.captureNames);
    pointingAt('template', template ?? '', () => made.template('fix'));
    variant = made;
    compiled.set(query, variant);
  }
  return variant;
}

/** Throws unless the query makes sense under these rules. */
export function checkQuery(query: Query, { rules }: RuleSet, rewrites: boolean): void {
  if ('pattern' in query) variantOf(query);
  if (!('rules' in query)) return;
  for (const id of query.rules) {
    const rule = rules.get(id);
    if (!rule) throw new UserError(`there is no rule "${id}"${didYouMean(id, rules.keys())}`);
    if (rewrites && !rule.variants.some(({ spec }) => spec.fix !== undefined || spec.action))
      throw new UserError(`rule "${id}" has no fix`);
    if (rewrites && id === 'unwrap-call' && !query.subject)
      throw new UserError('unwrap-call needs the name of the callee: run `nestlight unwrap NAME`');
  }
  if (
    query.subject !== undefined &&
    !/^(?:::|\\)?[\p{L}_$][\p{L}\p{N}_$]*(?:(?:\.|::|->|\\|%|:)[\p{L}_$][\p{L}\p{N}_$]*)*!?$/u.test(query.subject)
  ) {
    throw new UserError(
      `"${query.subject}" is no name of a function; give one such as keep or std::move, without parentheses`,
    );
  }
}

const prefilters = new WeakMap<Query, Map<Language, (bytes: Buffer) => boolean>>();

/** False only if a file with these bytes, in an encoding that extends ASCII, cannot hold a match. */
export function mayMatch(query: Query, language: Language, bytes: Buffer): boolean {
  const byLanguage = prefilters.get(query) ?? new Map();
  prefilters.set(query, byLanguage);
  if (!byLanguage.has(language)) byLanguage.set(language, prefilterOf(query, language));
  return byLanguage.get(language)(bytes);
}

function prefilterOf(query: Query, language: Language): (bytes: Buffer) => boolean {
  const pattern =
    'pattern' in query
      ? variantOf(query).pattern
      : 'rules' in query && query.subject
        ? new Pattern(query.subject.replace(/!$/, ''))
        : undefined;
  const reading = pattern?.in(language);
  if (!reading) return () => true;
  if (reading instanceof SyntaxFault) return () => false;
  const comments = language.spec.comments ?? [];
  // A regex of the user's may start or end a comment with any character at all.
  if (language.custom && comments.some(({ open, end }) => !open || end)) return () => true;
  // Where a regex opens a comment, or more than a backslash joins lines, any punctuation may.
  const hasOwnContinuation = language.continuation && !language.continuation.source.startsWith('\\\\');
  const commentChars =
    comments.some(({ open }) => !open) || hasOwnContinuation
      ? '#!%;/*-=[]{}()<>.$+'
      : comments.map(({ open, close }) => `${open?.[0]}${close?.at(-1) ?? ''}`).join('');
  return prefilterFor(reading, commentChars);
}

function pointingAt(what: string, source: string, compile: () => unknown): void {
  try {
    compile();
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    const from = source.lastIndexOf('\n', error.offset - 1) + 1;
    const line = source.slice(from).split('\n')[0].replaceAll('\t', ' ');
    const column = [...source.slice(from, error.offset)].length;
    throw new UserError(
      `bad ${what}, at character ${error.offset + 1}: ${error.message}\n  ${line}\n  ${' '.repeat(column)}^`,
    );
  }
}
