import { matchesGlobs } from '../base/globs';
import { groupNames, type Translated, translateRegex, withNumberedGroups } from '../base/regex';
import { Pattern } from '../pattern/pattern';
import { parseTemplate, type Template } from '../pattern/template';
import { conditionsOf, KIND_KEYS } from './conditions';
import type { Example, VariantSpec } from './schema';
import type { KeyPath, Location } from './source';
import { parseStyle, type Style } from './styles';

export const MATCHERS = ['words', 'match', 'start', 'pattern', 'query', 'steps', 'builtin', 'action'] as const;
export const SCOPES: readonly string[] = ['code', 'comment', 'string', 'prose'];

export interface Rule {
  readonly id: string;
  readonly enabled: boolean;
  readonly variants: readonly Variant[];
  readonly examples: readonly Example[];
}

/** The name under which a region's own style stands among those of its captures. */
export const WHOLE = '0';

/** A change to a known rule's words that holds only in some languages or files. */
export interface Override {
  /** Its `languages`, `files` and `notFiles` say where. */
  readonly scope: Variant;
  change(variant: Variant): Variant;
}

/** What `indent-levels` calls each level. */
export const INDENT_CAPTURES: readonly string[] = [...'abcdefgh'];

type RegexKey = 'match' | 'start' | 'end' | 'skip' | 'notFollowedBy' | 'notPrecededBy';

/** One matcher of a rule with all its keys. Each part is compiled when first used, and throws if it is faulty. */
export class Variant {
  private readonly compiled = new Map<string, unknown>();

  constructor(
    readonly id: string,
    readonly spec: VariantSpec,
    /** Where a key, or with none the rule, is written. */
    readonly locate: (path?: KeyPath, offset?: number) => Location,
    /** A user wrote or changed it. */
    readonly custom: boolean,
    readonly folder?: string,
    readonly overrides: readonly Override[] = [],
  ) {}

  /** This variant as it is for one document. */
  specialised(languageIds: readonly string[], path: string | undefined): Variant {
    const applies = this.overrides.map(({ scope }) => scope.appliesTo(languageIds, path));
    if (!applies.includes(true)) return this;
    return this.once(`overrides ${applies}`, () =>
      this.overrides.reduce<Variant>((variant, { change }, at) => (applies[at] ? change(variant) : variant), this),
    );
  }

  /** It asks the grammar, by a query or by a condition on the kind of node. */
  get needsTree(): boolean {
    return this.once(
      'needs tree',
      () =>
        this.spec.query !== undefined || conditionsOf(this.spec).some(({ keys }) => KIND_KEYS.some((key) => keys[key])),
    );
  }

  /** The rule that its words come from. */
  get wordsFrom(): string | undefined {
    const { words } = this.spec;
    return Array.isArray(words) ? undefined : words?.from;
  }

  /** The rules whose names are taken out of those words. */
  get wordsExcept(): readonly string[] {
    const { words } = this.spec;
    return Array.isArray(words) ? [] : listOf(words?.except);
  }

  /** `languageIds` are the names that the document's language answers to. */
  appliesTo(languageIds: readonly string[], path: string | undefined): boolean {
    const { files, notFiles } = this.spec;
    if (!this.appliesToLanguage(languageIds)) return false;
    if (!files && path && this.judgesCode && path === this.once('home', () => this.locate().file)) return false;
    if (files && !(path && matchesGlobs(listOf(files), path, this.folder))) return false;
    return !(notFiles && path && matchesGlobs(listOf(notFiles), path, this.folder));
  }

  /** Such a rule would find, and mend, its own words and pattern where they are written. */
  private get judgesCode(): boolean {
    const { message, fix, steps } = this.spec;
    return this.custom && (message ?? fix ?? steps) !== undefined;
  }

  appliesToLanguage(languageIds: readonly string[]): boolean {
    const { languages } = this.spec;
    return !languages || listOf(languages).some((id) => languageIds.includes(id.toLowerCase()));
  }

  regex(key: RegexKey): Translated | undefined {
    const source = this.spec[key];
    return source === undefined
      ? undefined
      : this.once(key, () =>
          translateRegex(
            key === 'match' && this.usesNumbers ? withNumberedGroups(source) : source,
            key === 'end' ? this.regex('start')?.names : [],
          ),
        );
  }

  /** Whether a template takes a group of `match` by its number. Only then are such groups captured. */
  private get usesNumbers(): boolean {
    const { match, fix, message, title } = this.spec;
    return match !== undefined && /:\[[1-9]/.test(`${fix}${message}${title}`);
  }

  get pattern(): Pattern | undefined {
    const { pattern, ignoreCase } = this.spec;
    return pattern === undefined ? undefined : this.once('pattern', () => new Pattern(pattern, ignoreCase));
  }

  get captureNames(): readonly string[] {
    const { tag, start, query } = this.spec;
    if (start)
      return ['start', 'body', 'end', ...(this.regex('start')?.names ?? []), ...(this.regex('end')?.names ?? [])];
    if (this.spec.builtin === 'indent-levels') return INDENT_CAPTURES;
    if (this.spec.builtin) return ['detail'];
    if (query) return [...query.matchAll(/@([\w.-]+)/g)].map((found) => found[1]);
    return this.pattern?.names ?? this.regex('match')?.names ?? (tag ? ['owner'] : []);
  }

  template(key: 'fix' | 'message' | 'title'): Template | undefined {
    const source = this.spec[key];
    // Captures are trimmed, so a template that only repeats its pattern would still squeeze the code.
    const repeats = (): boolean => key === 'fix' && (this.pattern?.isSpelled(source as string) ?? false);
    return source === undefined
      ? undefined
      : this.once(key, () =>
          parseTemplate(
            repeats() ? ':[0]' : source,
            [...this.captureNames, ...Object.keys(this.spec.let ?? {})],
            this.usesNumbers ? groupNames(this.spec.match as string) : [],
          ),
        );
  }

  /** The region's style and those of its captures, by name. */
  get styles(): readonly (readonly [string, Style])[] {
    const { style, captures } = this.spec;
    return this.once('styles', () =>
      Object.entries({ ...(style ? { [WHOLE]: style } : {}), ...captures }).map(
        ([name, words]) => [name, parseStyle(words)] as const,
      ),
    );
  }

  once<T>(key: string, compile: () => T): T {
    if (!this.compiled.has(key)) this.compiled.set(key, compile());
    return this.compiled.get(key) as T;
  }
}

export function listOf(value: string | readonly string[] | undefined): readonly string[] {
  return typeof value === 'string' ? [value] : (value ?? []);
}

export const matchersOf = (spec: VariantSpec): string[] => MATCHERS.filter((key) => spec[key] !== undefined);

/** Whether a rewrite can be made of it. */
export const canRewrite = ({ spec }: Variant): boolean => (spec.fix ?? spec.steps ?? spec.action) !== undefined;

/** Whether the code that a rule embeds is the file's own, as a page's is, and not quoted. */
export const isOwnCode = ({ embedding }: VariantSpec): boolean => embedding === 'page' || embedding === 'expression';
