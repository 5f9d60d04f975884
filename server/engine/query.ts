import { didYouMean, SyntaxFault, UserError } from '../base/errors';
import { remembering } from '../base/remember';
import { parseTemplate, type Template } from '../pattern/template';
import { ACTIONS, CURSOR_ACTIONS, REPEAT_EDIT } from '../rewrite/actions/actions';
import type { RuleSet } from '../rules/rule-set';
import { canRewrite, Variant } from '../rules/variant';

/** What to look for. It is plain data, so that it can cross to a worker thread or wait in a code action. */
export type Query =
  | PatternQuery
  /** `tags` adds every enabled rule that has `tag: true`. */
  | { readonly rules: readonly string[]; readonly subject?: string; readonly tags?: boolean }
  /** `of` narrows them to those of some rules. */
  | { readonly safeFixes: true; readonly of?: readonly string[] }
  /** A template in which `:[0]` is the selection. */
  | { readonly wrap: string }
  /** The id of an action that has no form in bulk, for the innermost place around the cursor. */
  | { readonly atCursor: string };

export interface PatternQuery {
  readonly pattern: string;
  readonly template?: string;
  readonly regex?: boolean;
  readonly preserveCase?: boolean;
  /** It was learnt from an example, so a lone name matches no member. */
  readonly learnt?: {
    /** A pattern for the result. A match that is a part of one, outside its captures, has been rewritten already. */
    readonly done?: string;
    /** Only code counts whose language is, or extends, the one of this id. */
    readonly family?: string;
    /** The holes that are receivers, each with the example's own. They match no other that is a module. */
    readonly receivers?: Readonly<Record<string, string>>;
  };
}

/** A pattern and its template as a rule of their own. A fault in either is shown with a mark under its place. */
export const variantOf = remembering(({ pattern, template, regex, preserveCase }: PatternQuery): Variant => {
  const spec = { [regex ? 'match' : 'pattern']: pattern, fix: template, ignoreCase: preserveCase || undefined };
  const variant = new Variant(regex ? 'regex' : 'pattern', spec, () => ({ file: 'the command' }), false);
  if (regex && !pattern) throw new UserError('the regex is empty');
  pointingAt(regex ? 'regex' : 'pattern', pattern, () => variant.captureNames);
  pointingAt('template', template ?? '', () => variant.template('fix'));
  return variant;
});

/** The template of a `wrap`. One that would drop the selection is an error. */
export function wrapperOf(source: string): Template {
  const template = pointingAt('template', source, () => parseTemplate(source, []));
  if (template.every((part) => typeof part === 'string'))
    throw new UserError('the template needs :[0] where the selection goes, as in f(:[0])');
  return template;
}

/** A template to print for each match. A pattern's query holds it already, as a regex then numbers its groups. */
export function printerOf(source: string, query: Query, ruleSets: readonly RuleSet[]): Template {
  if ('pattern' in query) return variantOf(query).template('fix') ?? [];
  const ids = 'rules' in query ? query.rules : [];
  const variants = ruleSets.flatMap(({ rules }) => ids.flatMap((id) => rules.get(id)?.variants ?? []));
  const names = new Set(variants.flatMap(({ captureNames }) => captureNames));
  return pointingAt('template', source, () => parseTemplate(source, [...names]));
}

/** Throws unless the query makes sense under these rules. */
export function checkQuery(query: Query, { rules }: RuleSet, rewrites: boolean): void {
  if ('pattern' in query) variantOf(query);
  if ('wrap' in query) wrapperOf(query.wrap);
  if ('atCursor' in query && !CURSOR_ACTIONS[rules.get(query.atCursor)?.variants[0].spec.action ?? ''])
    throw new UserError(
      `"${query.atCursor}" is no action at the cursor; those are ${Object.keys(CURSOR_ACTIONS).join(', ')}`,
    );
  if (!('rules' in query)) return;
  for (const id of query.rules) {
    const rule = rules.get(id);
    if (!rule) throw new UserError(`there is no rule "${id}"${didYouMean(id, rules.keys())}`);
    if (rule.variants.some(({ spec }) => spec.action && !ACTIONS[spec.action]))
      throw new UserError(
        `${id} works only at an editor's cursor${id === REPEAT_EDIT ? '; use rewrite --like BEFORE AFTER' : ''}`,
      );
    if (rewrites && !rule.variants.some(canRewrite)) throw new UserError(`rule "${id}" has no fix`);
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

/** Advice on a query that is written in another tool's syntax, to go with its result. */
export function hintFor(query: Query, foundAny: boolean): string | undefined {
  if (!('pattern' in query)) return undefined;
  const number = query.regex ? /[\\$]([1-9])/.exec(query.template ?? '') : undefined;
  if (number) return `${number[0]} is literal text here; write :[${number[1]}] for that group`;
  const hole = query.regex || foundAny ? undefined : /\$+[A-Z_][A-Z\d_]*\b|\.\.\./.exec(query.pattern)?.[0];
  return hole && `${hole} is literal text here; a hole is written :[x], and any number of items :[xs:args]`;
}

export const isRegex = (query: Query): boolean => 'pattern' in query && query.regex === true;

function pointingAt<T>(what: string, source: string, compile: () => T): T {
  try {
    return compile();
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
