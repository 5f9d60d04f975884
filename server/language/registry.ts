import { baseName, matchesGlobs } from '../base/globs';
import { Language } from './language';
import type { LanguageSpec } from './schema';

/** What is known of a document when its language is chosen. */
export interface Clues {
  readonly path?: string;
  readonly languageId?: string;
  readonly firstLine?: string;
}

/** A language that a user declared, with the folder that its globs are relative to. */
export interface CustomLanguage {
  readonly spec: LanguageSpec;
  readonly ownFiles: readonly string[];
  readonly folder?: string;
}

const PLAIN_TEXT = 'text';

/** Editors send these for any file that they know nothing about. */
const VAGUE_IDS = new Set(['text', 'plaintext', 'plain', 'txt', 'prog', 'fundamental', 'conf']);

const compiled = new WeakMap<LanguageSpec, Language>();

/** The languages in force, and which one a document is in. */
export class Languages {
  private readonly byName = new Map<string, LanguageSpec>();
  /** By `*.extension` or by whole file name, in lower case. */
  private readonly byFile = new Map<string, string>();
  /** `core` is text that every match holds, which spares compiling and running most globs. */
  private readonly byGlob: { glob: string; core: string; id: string }[] = [];

  constructor(
    private readonly builtIn: readonly LanguageSpec[],
    readonly custom: readonly CustomLanguage[] = [],
  ) {
    const specs = [...builtIn, ...custom.map(({ spec }) => spec)];
    for (const spec of specs) for (const alias of spec.aliases ?? []) this.byName.set(alias.toLowerCase(), spec);
    for (const spec of specs) this.byName.set(spec.id, spec);
    for (const spec of builtIn) {
      for (const glob of [spec.files ?? []].flat()) {
        if (/^\*?[^*?{/[]+$/.test(glob)) this.byFile.set(glob.toLowerCase(), spec.id);
        else this.byGlob.push({ glob, core: coreOf(glob), id: spec.id });
      }
    }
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
    return this.named(tag) ?? this.named(this.byFile.get(`*.${tag.toLowerCase()}`) ?? '');
  }

  get plainText(): Language {
    return this.named(PLAIN_TEXT) as Language;
  }

  /** Undefined where nothing says what the document is. */
  detect({ path, languageId = '', firstLine = '' }: Clues): Language | undefined {
    const own = path && this.custom.findLast(({ ownFiles, folder }) => matchesGlobs(ownFiles, path, folder));
    if (own) return this.named(own.spec.id);
    const byId = VAGUE_IDS.has(languageId) ? undefined : this.named(languageId);
    const byPath = path ? this.named(this.idOfPath(path)) : undefined;
    if (byId) return byPath?.spec.refines?.includes(byId.id) ? byPath : byId;
    return byPath ?? this.ofShebang(firstLine);
  }

  private idOfPath(path: string): string {
    const name = baseName(path).toLowerCase();
    const exact =
      this.byFile.get(name) ??
      this.byGlob.find(({ glob, core }) => name.includes(core) && matchesGlobs([glob], path))?.id;
    const extensions = [...name.matchAll(/\./g)].slice(-2).map(({ index }) => `*${name.slice(index)}`);
    return exact ?? extensions.map((extension) => this.byFile.get(extension)).find(Boolean) ?? '';
  }

  private ofShebang(firstLine: string): Language | undefined {
    const words = /^\ufeff?#!\s*(.*)/.exec(firstLine)?.[1].split(/\s+/) ?? [];
    const program = words
      .map((word) => word.slice(word.lastIndexOf('/') + 1))
      .find((word) => !/^(?:env$|-|\w+=)/.test(word));
    if (!program) return undefined;
    const names = [program, program.replace(/[\d.]+$/, '')];
    const spec = [...this.byName.values()].findLast(({ shebangs }) => shebangs?.some((name) => names.includes(name)));
    return spec && this.named(spec.id);
  }
}

/** A language on top of the one it extends. The names and files that select the base are not inherited. */
export function extendLanguage(base: LanguageSpec, spec: LanguageSpec): LanguageSpec {
  const {
    linguist: _names,
    aliases: _aliases,
    files: _files,
    shebangs: _shebangs,
    refines: _refines,
    ...inherited
  } = base;
  const expressions =
    base.expressions && spec.expressions ? { expressions: { ...base.expressions, ...spec.expressions } } : {};
  // The base's grammar knows nothing of new delimiters, so they take over the skeleton.
  const redelimited =
    (spec.comments ?? spec.strings) && base.nodes
      ? { nodes: { ...base.nodes, comments: undefined }, elements: false }
      : {};
  return { ...inherited, ...redelimited, ...spec, ...expressions };
}

function coreOf(glob: string): string {
  const literals = glob
    .replace(/\{[^}]*\}|\[[^\]]*\]/g, '*')
    .replace(/.*\//, '')
    .split(/[*?]/);
  return literals.reduce((longest, each) => (each.length > longest.length ? each : longest)).toLowerCase();
}
