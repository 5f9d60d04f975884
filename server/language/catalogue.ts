import type { LanguageSpec } from './schema';

/** The built-in languages, with what the build worked out for choosing among them. */
export interface Catalogue {
  readonly languages: readonly LanguageSpec[];
  /** The id for each `*.extension` and whole file name: in lower case, unless the name is all capitals. */
  readonly files: Readonly<Record<string, string>>;
  /** The other globs. `core` is text that every match holds, which spares compiling and running most of them. */
  readonly globs: readonly { readonly glob: string; readonly core: string; readonly id: string }[];
  /** For each `*.extension` that several languages claim, their names, in the order in which `signs` are tried. */
  readonly shared: Readonly<Record<string, readonly string[]>>;
  /** By Linguist's name: a regex for text that shows a file to be in it, and our id if we have it. */
  readonly signs: Readonly<Record<string, { readonly id?: string; readonly regex?: string }>>;
  /** Linguist's names for the languages that we lack, each as `nameKey` gives it, and with a `|` on either side. */
  readonly lacking: string;
  /** The ids that a user's language changes. It replaces any other. */
  readonly released: readonly string[];
}

/** Editors write "Common Lisp" as `commonlisp`, `common-lisp` or `common_lisp`. */
export const nameKey = (name: string): string => name.toLowerCase().replace(/[\s_|-]/g, '');
