import * as linguistLanguages from 'linguist-languages';
import type { LanguageSpec } from '../language/schema';

interface Entry {
  readonly name: string;
  readonly type: string;
  readonly extensions?: readonly string[];
  readonly filenames?: readonly string[];
  readonly aliases?: readonly string[];
  readonly interpreters?: readonly string[];
}

type Key = 'files' | 'aliases' | 'shebangs';

const KEYS: readonly Key[] = ['files', 'aliases', 'shebangs'];
const ENTRIES: readonly Entry[] = Object.values(linguistLanguages as unknown as Record<string, Entry>).filter(
  ({ name }) => typeof name === 'string',
);

export const LINGUIST_NAMES = ENTRIES.map(({ name }) => name);

/** What Linguist files under a language, though it has another syntax, or the name is as often something else's. */
const MISFITS: Readonly<Record<Key, ReadonlySet<string>>> = {
  files: setOf(`
    *.rd *.phpt *.mll *.mly *.ml4 *.scrbl *.p8 *.vmb *.aux *.linq *.cs.pp *.html.hl *.cljs.hl *.yaml.sed *.lmi *.tab
    *.tool *.boot *.no *.pt *.ct *.tml *.launch *.filters *.target *.url *.builder *.eye *.syntax *.mir *.ph *.pac
    *.rest *.cdf *.ma *.nbp *.cats *.aw *.tac *.ny *.spc *.tps *.tpb *.plb *.pls *.pck *.fnc *.tmux *.props *.mjml
    *.rhistory .Rhistory .Rapp.history .bash_history .cshrc cshrc .login login .tmux.conf tmux.conf .releaserc .php
    9fs ack man profile Notebook HOSTS hosts yarn.lock bun.lock expr-dist contents.lr mkfile *.mkfile`),
  aliases: setOf('inc conf emacs cask cake mf fundamental'),
  shebangs: setOf('rc math uv'),
};

/** Adds the files, aliases and interpreters of the names under `linguist`. What a YAML file spells out comes first. */
export function withLinguist(specs: readonly LanguageSpec[]): LanguageSpec[] {
  const ids = idsByName(specs);
  const added = new Map(specs.map(({ id }) => [id, { files: [], aliases: [], shebangs: [] } as Record<Key, string[]>]));
  for (const key of KEYS) {
    const taken = spelledOut(specs, key);
    for (const [word, { spelling, names }] of claims(key)) {
      // A word that two languages claim says nothing by itself, also if we know only one of them.
      const owners = new Set(names.map((name) => ids.get(name)));
      const [id] = owners;
      if (id && owners.size === 1 && !taken.has(word)) added.get(id)?.[key].push(spelling);
    }
  }
  return specs.map((spec) => {
    const lists = KEYS.map((key) => [key, [...[spec[key] ?? []].flat(), ...(added.get(spec.id)?.[key] ?? [])]]);
    return { ...spec, ...Object.fromEntries(lists.filter(([, list]) => list.length)) };
  });
}

/** For each `*.extension` that several languages claim, their names. */
export function sharedExtensions(): Map<string, string[]> {
  const shared = [...claims('files')].filter(([glob, { names }]) => glob[0] === '*' && names.length > 1);
  return new Map(shared.map(([glob, { names }]) => [glob, names]));
}

/** Our id for each of Linguist's names that we have. */
export function idsByName(specs: readonly LanguageSpec[]): Map<string, string> {
  const ids = new Map<string, string>();
  for (const { id, linguist = [] } of specs) {
    for (const name of linguist) {
      if (!ENTRIES.some((entry) => entry.name === name)) throw new Error(`${id}: Linguist has no language "${name}"`);
      if (ids.has(name)) throw new Error(`${id} and ${ids.get(name)} both say that they are Linguist's "${name}"`);
      ids.set(name, id);
    }
  }
  return ids;
}

function spelledOut(specs: readonly LanguageSpec[], key: Key): Set<string> {
  const owners = new Map<string, string>(key === 'aliases' ? specs.map(({ id }) => [id, id]) : []);
  for (const spec of specs) {
    for (const word of [spec[key] ?? []].flat().map((each) => each.toLowerCase())) {
      const other = owners.get(word) ?? spec.id;
      if (other !== spec.id) throw new Error(`"${word}" is in the ${key} of ${spec.id}, but belongs to ${other}`);
      owners.set(word, spec.id);
    }
  }
  return new Set(owners.keys());
}

/** For each word in lower case, the names of the languages that claim it. */
function claims(key: Key): Map<string, { spelling: string; names: string[] }> {
  const all = new Map<string, { spelling: string; names: string[] }>();
  for (const entry of ENTRIES) {
    for (const spelling of wordsOf(entry, key).filter((word) => !MISFITS[key].has(word))) {
      const claim = all.get(spelling.toLowerCase()) ?? { spelling, names: [] };
      // A name in capitals matches only itself, so `justfile` goes before `JUSTFILE`.
      if (!/[a-z]/.test(claim.spelling)) claim.spelling = spelling;
      if (!claim.names.includes(entry.name)) claim.names.push(entry.name);
      all.set(spelling.toLowerCase(), claim);
    }
  }
  return all;
}

function wordsOf(
  { name, type, extensions = [], filenames = [], aliases = [], interpreters = [] }: Entry,
  key: Key,
): string[] {
  if (key === 'files') return [...extensions.map((extension) => `*${extension}`), ...filenames];
  // `perl6` runs a program, though that may hold Pod.
  if (key === 'shebangs') return type === 'prose' ? [] : [...interpreters];
  return [name, ...aliases].map((alias) => alias.toLowerCase().replaceAll(' ', '-'));
}

function setOf(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/));
}
