import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { TIMED_OUT, within } from '../base/deadline';
import { GLOB_BUDGET_MS } from '../base/limits';
import { causeOf } from './files';

export interface Entry {
  /** As the user would write it. `-` is standard input. */
  readonly name: string;
  readonly path: string;
  /** It was named, and not found by walking. */
  readonly named: boolean;
  /** Why it cannot be read. */
  readonly fault?: string;
}

interface Ignores {
  readonly folder: string;
  readonly rules: Ignore;
}

const PASSED_OVER = new Set(['.git', 'node_modules']);

/** The files at or below each path, in a fixed order, each once. */
export function* walk(names: readonly string[]): Generator<Entry> {
  const seen = new Set<string>();
  for (const name of names) {
    const path = resolve(name);
    try {
      const real = name === '-' ? name : realpathSync(path);
      const entries =
        name !== '-' && statSync(path).isDirectory()
          ? walkFolder(name.replace(/^\.(?:\/+|$)/, ''), path, ignoresAbove(path))
          : [{ name, path, named: true }];
      for (const entry of entries) {
        const key = real + entry.path.slice(path.length);
        if (!seen.has(key)) yield entry;
        if (names.length > 1) seen.add(key);
      }
    } catch (error) {
      yield { name, path, named: true, fault: causeOf(error) };
    }
  }
}

function* walkFolder(name: string, path: string, inherited: readonly Ignores[]): Generator<Entry> {
  try {
    const all = readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    const ignores = all.some((item) => item.name === '.gitignore')
      ? [...inherited, ...ignoresIn(path, '.gitignore')]
      : inherited;
    const prefix = path.endsWith(sep) ? path : path + sep;
    const keep = (): typeof all =>
      all.filter((item) => !PASSED_OVER.has(item.name) && !isIgnored(ignores, prefix + item.name, item.isDirectory()));
    const items = ignores.length ? within(GLOB_BUDGET_MS + all.length, keep) : keep();
    if (items === TIMED_OUT) throw new Error('a .gitignore took more than the limit of 1 s on this folder');
    for (const item of items) {
      const itemName = name === '' || name.endsWith('/') ? name + item.name : `${name}/${item.name}`;
      if (item.isDirectory()) yield* walkFolder(itemName, prefix + item.name, ignores);
      else if (item.isFile())
        yield { name: itemName === '-' ? './-' : itemName, path: prefix + item.name, named: false };
    }
  } catch (error) {
    yield { name: name || '.', path, named: true, fault: causeOf(error) };
  }
}

/** The deepest file that speaks of a path decides. */
function isIgnored(ignores: readonly Ignores[], path: string, isFolder: boolean): boolean {
  for (const { folder, rules } of ignores.toReversed()) {
    const { ignored, unignored } = rules.test(below(folder, path) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

const below = (folder: string, path: string): string =>
  path.slice(folder.length).replaceAll(sep, '/').replace(/^\//, '');

/** The ignore files of the repository around a folder. One that ignores the folder itself yields to its being named. */
function ignoresAbove(path: string): Ignores[] {
  const found: Ignores[] = [];
  for (let folder = path; ; folder = dirname(folder)) {
    if (folder !== path) found.unshift(...ignoresIn(folder, '.gitignore'));
    const isRoot = existsSync(join(folder, '.git'));
    if (isRoot) found.unshift(...ignoresIn(folder, join('.git', 'info', 'exclude')));
    if (isRoot || folder === dirname(folder)) {
      // Outside a repository, only the folders from the working one down have a say.
      const inForce = isRoot ? found : found.filter((each) => (each.folder + sep).startsWith(process.cwd() + sep));
      return inForce.filter((each) => each.folder === path || !each.rules.ignores(`${below(each.folder, path)}/`));
    }
  }
}

function ignoresIn(folder: string, file: string): Ignores[] {
  try {
    const path = join(folder, file);
    return lstatSync(path).isFile()
      ? [
          {
            folder,
            rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(
              readFileSync(path, 'utf8').replace(/^\ufeff/, ''),
            ),
          },
        ]
      : [];
  } catch {
    return [];
  }
}
