import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { type Catalogue, nameKey } from '../language/catalogue';
import type { LanguageSpec } from '../language/schema';
import { showsSign } from '../language/signs';
import { idsByName, LINGUIST_NAMES, sharedExtensions } from './linguist';
import { ROOT } from './paths';

/** Works out all that choosing a language needs, so that starting does not. */
export function catalogueOf(languages: readonly LanguageSpec[]): Catalogue {
  const ids = idsByName(languages);
  const regexes = readChoice<Record<string, string>>('signs.yaml');
  const order = Object.keys(regexes);
  const unknown = order.find((name) => !LINGUIST_NAMES.includes(name));
  if (unknown) throw new Error(`signs.yaml: Linguist has no language "${unknown}"`);
  // A faulty regex throws here, and not when a user opens a file.
  for (const regex of [...Object.values(regexes), ...languages.flatMap(({ signs = [] }) => signs)])
    showsSign('', regex);

  const shared = [...sharedExtensions()]
    .filter(([, names]) => names.some((name) => ids.has(name)) && new Set(names.map((name) => ids.get(name))).size > 1)
    .map(([extension, names]): [string, string[]] => [
      extension,
      [...order.filter((name) => names.includes(name)), ...names.filter((name) => ids.has(name) && !regexes[name])],
    ]);
  const globs = languages.flatMap(({ id, files = [] }) => [files].flat().map((glob) => ({ glob, id })));
  const isLiteral = (glob: string): boolean => /^(?:\*\.)?[^*?{/[]+$/.test(glob);
  return {
    languages: languages.map((spec) => ({ ...spec, aliases: spec.aliases?.map((alias) => alias.toLowerCase()) })),
    files: Object.fromEntries(globs.filter(({ glob }) => isLiteral(glob)).map(({ glob, id }) => [fileKey(glob), id])),
    globs: globs.filter(({ glob }) => !isLiteral(glob)).map((each) => ({ ...each, core: coreOf(each.glob) })),
    shared: Object.fromEntries(shared),
    signs: Object.fromEntries(
      shared.flatMap(([, names]) => names.map((name) => [name, { id: ids.get(name), regex: regexes[name] }])),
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
