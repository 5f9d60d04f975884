import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { type Catalogue, nameKey } from '../language/catalogue';
import type { LanguageSpec } from '../language/schema';
import { showsSign } from '../language/signs';
import { idsByName, LINGUIST_NAMES, sharedExtensions } from './linguist';
import { ROOT } from './paths';

const NO_LANGUAGE = 'Unknown';

/** A key of signs.yaml is a language's name, or one such as `XML in .a .b`. */
const nameOf = (key: string): string => key.split(' in .')[0];
const extensionsOf = (key: string): string[] =>
  (key.slice(nameOf(key).length).match(/\.\S+/g) ?? []).map((extension) => `*${extension}`);

/** Works out all that choosing a language needs, so that starting does not. */
export function catalogueOf(languages: readonly LanguageSpec[]): Catalogue {
  const ids = idsByName(languages);
  const regexes = readChoice<Record<string, string>>('signs.yaml');
  const order = Object.keys(regexes);
  const unknown = order.map(nameOf).find((name) => name !== NO_LANGUAGE && !LINGUIST_NAMES.includes(name));
  if (unknown) throw new Error(`signs.yaml: Linguist has no language "${unknown}"`);
  // A faulty regex throws here, and not when a user opens a file.
  for (const regex of [...Object.values(regexes), ...languages.flatMap(({ signs = [] }) => signs)])
    showsSign('', regex);

  const claims = new Map(
    [...sharedExtensions()].filter(
      ([, names]) => names.some((name) => ids.has(name)) && new Set(names.map((name) => ids.get(name))).size > 1,
    ),
  );
  for (const key of order)
    for (const extension of extensionsOf(key)) claims.set(extension, [...(claims.get(extension) ?? []), key]);
  const shared = [...claims].map(([extension, keys]): [string, string[]] => [
    extension,
    [...order.filter((key) => keys.includes(key)), ...keys.filter((key) => ids.has(key) && !regexes[key])],
  ]);
  const globs = languages.flatMap(({ id, files = [] }) => [files].flat().map((glob) => ({ glob, id })));
  const isLiteral = (glob: string): boolean => /^(?:\*\.)?[^*?{/[]+$/.test(glob);
  return {
    languages: languages.map((spec) => ({ ...spec, aliases: spec.aliases?.map((alias) => alias.toLowerCase()) })),
    files: Object.fromEntries(globs.filter(({ glob }) => isLiteral(glob)).map(({ glob, id }) => [fileKey(glob), id])),
    globs: globs.filter(({ glob }) => !isLiteral(glob)).map((each) => ({ ...each, core: coreOf(each.glob) })),
    shared: Object.fromEntries(shared),
    signs: Object.fromEntries(
      shared.flatMap(([, keys]) => keys.map((key) => [key, { id: ids.get(nameOf(key)), regex: regexes[key] }])),
    ),
    lacking: `|${LINGUIST_NAMES.filter((name) => !ids.has(name))
      .map(nameKey)
      .join('|')}|`,
    released: readChoice<string[]>('released.yaml'),
  };
}

function readChoice<T>(name: string): T {
  return parse(readFileSync(join(ROOT, 'grammars', 'choice', name), 'utf8'));
}

/** `BUILD` is Bazel's, and `build` is anyone's. */
function fileKey(glob: string): string {
  return /^[A-Z]+$/.test(glob) ? glob : glob.toLowerCase();
}

function coreOf(glob: string): string {
  const literals = glob
    .replace(/\{[^}]*\}|\[[^\]]*\]/g, '*')
    .replace(/.*\//, '')
    .split(/[*?]/);
  return literals.reduce((longest, each) => (each.length > longest.length ? each : longest)).toLowerCase();
}
