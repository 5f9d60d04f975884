import { baseName, matchesGlobs } from '../base/globs';
import { type Catalogue, nameKey } from './catalogue';
import { Language } from './language';
import type { LanguageSpec } from './schema';

/** A language that a user declared, with the folder that its globs are relative to. */
export interface CustomLanguage {
  readonly spec: LanguageSpec;
  readonly ownFiles: readonly string[];
  readonly folder?: string;
  /** It has the id of a built-in language, and nothing else of it. */
  readonly replaces?: boolean;
}

/** What a path says: the language that such files are usually in, and all that share their extension. */
export interface PathClue {
  readonly spec?: LanguageSpec;
  readonly rivals: readonly Catalogue['signs'][string][];
}

const PLAIN_TEXT = 'text';

const compiled = new WeakMap<LanguageSpec, Language>();

/** The languages in force, by their names, files and interpreters. */
export class Languages {
  private readonly builtIn: readonly LanguageSpec[];
  private readonly byName = new Map<string, LanguageSpec>();
  private readonly dialects: readonly LanguageSpec[];

  constructor(
    private readonly catalogue: Catalogue,
    readonly custom: readonly CustomLanguage[] = [],
  ) {
    this.builtIn = custom.length ? catalogue.languages.filter(({ id }) => !this.isReplaced(id)) : catalogue.languages;
    const own = custom.map(({ spec }) => spec);
    for (const spec of this.builtIn) for (const alias of spec.aliases ?? []) this.byName.set(alias, spec);
    for (const spec of this.builtIn) this.byName.set(spec.id, spec);
    for (const spec of own) {
      for (const alias of (spec.aliases ?? []).map((each) => each.toLowerCase()))
        if (!catalogue.released.includes(alias)) this.byName.set(alias, spec);
    }
    for (const spec of own) this.byName.set(spec.id, spec);
    this.dialects = this.builtIn.filter(({ signs }) => signs);
  }

  get names(): Iterable<string> {
    return this.byName.keys();
  }

  /** The declaration that an id or alias names. */
  specOf(name: string): LanguageSpec | undefined {
    return this.byName.get(this.byName.get(name.toLowerCase())?.id ?? '');
  }

  named(name: string): Language | undefined {
    const spec = this.specOf(name);
    if (!spec) return undefined;
    if (!compiled.has(spec)) compiled.set(spec, new Language(spec, !this.builtIn.includes(spec)));
    return compiled.get(spec);
  }

  /** The language that a fence or a heredoc tag names, also by its file extension. */
  tagged(tag: string): Language | undefined {
    return this.named(tag) ?? this.named(this.idOfFile(`*.${tag.toLowerCase()}`) ?? '');
  }

  get plainText(): Language {
    return this.named(PLAIN_TEXT) as Language;
  }

  /** What stands in for code of unknown type, unless a user's language has its id. */
  get guessedCode(): Language | undefined {
    return this.named(this.builtIn.find(({ guessed }) => guessed)?.id ?? '');
  }

  /** Whether a user's own language has taken the id of a built-in one, whose rules are then not meant for it. */
  isReplaced(id: string): boolean {
    return this.custom.some(({ spec, replaces }) => replaces && spec.id === id);
  }

  /** Whether this is Linguist's name for a language that we do not have. */
  lacks(name: string): boolean {
    return this.catalogue.lacking.includes(`|${nameKey(name)}|`);
  }

  /** The languages that extend this one and are told from it by their `signs`. */
  dialectsOf(id: string): LanguageSpec[] {
    return this.dialects.filter((spec) => spec.extends === id && this.specOf(spec.id)?.id === spec.id);
  }

  /** The built-in languages' `files` only: a user's own may take long to match. */
  ofPath(path: string): PathClue {
    const { globs, shared, signs } = this.catalogue;
    const name = baseName(path);
    const lower = name.toLowerCase();
    const exact =
      this.idOfFile(name) ??
      this.idOfFile(lower) ??
      globs.find(({ glob, core }) => lower.includes(core) && matchesGlobs([glob], path))?.id;
    if (exact) return { spec: this.specOf(exact), rivals: [] };
    // `*.cmake.in` comes before `*.in`.
    const last = lower.lastIndexOf('.');
    for (const dot of [lower.lastIndexOf('.', last - 1), last].filter((at) => at >= 0)) {
      const extension = `*${lower.slice(dot)}`;
      const [id, rivals = []] = [this.idOfFile(extension), shared[extension]];
      if (id || rivals.length) return { spec: this.specOf(id ?? ''), rivals: rivals.map((rival) => signs[rival]) };
    }
    return { rivals: [] };
  }

  ofInterpreter(names: readonly string[]): LanguageSpec | undefined {
    const specs = names.length ? [...this.builtIn, ...this.custom.map(({ spec }) => spec)] : [];
    const runs = (name: string): LanguageSpec | undefined =>
      specs.findLast((spec) => spec.shebangs?.includes(name) && this.specOf(spec.id) === spec);
    // `perl6` is no version of `perl`.
    return names.map(runs).find(Boolean);
  }

  private idOfFile(key: string): string | undefined {
    const id = Object.hasOwn(this.catalogue.files, key) ? this.catalogue.files[key] : undefined;
    return id && !this.isReplaced(id) ? id : undefined;
  }
}

/** A language on top of the one it extends. What selects the base is not inherited. */
export function extendLanguage(base: LanguageSpec, spec: LanguageSpec): LanguageSpec {
  const expressions =
    base.expressions && spec.expressions ? { expressions: { ...base.expressions, ...spec.expressions } } : {};
  // The base's grammar knows nothing of new delimiters, so they take over the skeleton.
  const redelimited =
    (spec.comments ?? spec.strings) && base.nodes
      ? { nodes: { ...base.nodes, comments: undefined }, elements: false }
      : {};
  return { ...withoutSelectors(base), ...redelimited, ...spec, ...expressions };
}

/** A language without the keys that say which files are in it. */
export function withoutSelectors(spec: LanguageSpec): LanguageSpec {
  const { linguist: _l, aliases: _a, files: _f, shebangs: _s, refines: _r, signs: _i, ...rest } = spec;
  return rest;
}
