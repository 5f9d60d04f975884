import { existsSync, lstatSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { TIMED_OUT, within } from '../base/deadline';
import { UserError } from '../base/errors';
import { GLOB_BUDGET_MS } from '../base/limits';
import { type FolderItem, isAtOrBelow, readIfThere } from './files';
import { byteString, systemPath, workingFolder } from './names';
import { isRepository, Repository } from './repository';

/** What git would leave out of one folder. */
export interface Ignores {
  readonly repository?: Repository;
  /** The folder's path from the top, as a byte string: empty, or with a slash at the end. */
  readonly prefix: string;
  /** The strongest first. */
  readonly files: readonly IgnoreFile[];
  /** The folder is ignored, and is walked only for the tracked files in it. */
  readonly onlyTracked?: boolean;
}

interface IgnoreFile {
  /** The `prefix` of the folder that its patterns start from. */
  readonly prefix: string;
  readonly patterns: Ignore;
}

export interface Kept {
  readonly item: FolderItem;
  /** For a folder, what it inherits. */
  readonly inherited?: Ignores;
}

/** What a named folder inherits. If it is ignored, the files that say so yield to its being named. */
export function ignoresAbove(realFolder: string): Ignores {
  const repository = repositoryAround(realFolder);
  // Outside a repository, only the folders from the working one down have a say.
  let folder = repository?.top ?? (isAtOrBelow(workingFolder(), realFolder) ? workingFolder() : realFolder);
  let ignores: Ignores = repository ? ignoresAtTop(repository) : { prefix: '', files: [] };
  for (const name of relative(folder, realFolder).split(sep).filter(Boolean)) {
    const { files } = withGitignore(ignores, folder);
    const prefix = `${ignores.prefix}${byteString(name)}/`;
    const inForce = limited(1, () =>
      isIgnored(files, prefix) ? files.filter((file) => !isIgnored([file], prefix)) : filesInside(files, prefix),
    );
    ignores = { repository, prefix, files: inForce };
    folder = join(folder, name);
  }
  return ignores;
}

/** Adds what the folder itself holds: its `.gitignore`, or a repository of its own, where no outer file has a say. */
export function ignoresIn(realFolder: string, items: readonly FolderItem[], inherited: Ignores): Ignores {
  const holds = (name: string): boolean => items.some((item) => item.name === name);
  const { repository, prefix } = inherited;
  const isNested = prefix !== '' && holds('.git') && isRepository(realFolder) && !repository?.tracksBelow(prefix);
  const ignores = isNested ? ignoresAtTop(new Repository(realFolder)) : inherited;
  return holds('.gitignore') && !ignores.onlyTracked ? withGitignore(ignores, realFolder) : ignores;
}

/** The items that are tracked, or not ignored. */
export function keptItems({ repository, prefix, files, onlyTracked }: Ignores, items: readonly FolderItem[]): Kept[] {
  const paths = items.map(({ name, isFolder }) => prefix + byteString(name) + (isFolder ? '/' : ''));
  const judge = (): (readonly IgnoreFile[] | 'ignored')[] =>
    paths.map((path) => (onlyTracked || isIgnored(files, path) ? 'ignored' : filesInside(files, path)));
  const verdicts = files.length ? limited(items.length, judge) : judge();
  return items.flatMap((item, at): Kept[] => {
    const [path, verdict] = [paths[at], verdicts[at]];
    if (!item.isFolder) return verdict !== 'ignored' || repository?.tracks(path) ? [{ item }] : [];
    if (verdict !== 'ignored') return [{ item, inherited: { repository, prefix: path, files: verdict } }];
    const isTracked = repository?.tracksBelow(path) || repository?.tracks(path.slice(0, -1));
    return isTracked ? [{ item, inherited: { repository, prefix: path, files: [], onlyTracked: true } }] : [];
  });
}

/** The strongest file that speaks of a path decides. */
function isIgnored(files: readonly IgnoreFile[], path: string): boolean {
  for (const { prefix, patterns } of files) {
    const { ignored, unignored } = patterns.test(path.slice(prefix.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/**
 * The library takes all below a folder as ignored if one file ignores that folder. Where a stronger file has taken
 * the folder back, the weaker one is told so, by a last pattern for the folders of that depth.
 */
function filesInside(files: readonly IgnoreFile[], path: string): readonly IgnoreFile[] {
  if (!path.endsWith('/')) return files;
  return files.map((file) => {
    if (!isIgnored([file], path)) return file;
    const takenBack = `!/${path.slice(file.prefix.length).replace(/[^/]+/g, '*')}`;
    return { ...file, patterns: ignore({ allowRelativePaths: true }).add(file.patterns).add(takenBack) };
  });
}

function limited<T>(itemCount: number, work: () => T): T {
  const result = within(GLOB_BUDGET_MS + itemCount, work);
  if (result !== TIMED_OUT) return result;
  throw new UserError(`a .gitignore took more than the limit of ${GLOB_BUDGET_MS / 1000} s on this folder`);
}

/** With no real repository around it, any `.git` marks the top. */
function repositoryAround(realFolder: string): Repository | undefined {
  const marked: string[] = [];
  for (let folder = realFolder, last = ''; folder !== last; [last, folder] = [folder, dirname(folder)])
    if (existsSync(systemPath(join(folder, '.git')))) marked.push(folder);
  return marked.length ? new Repository(marked.find(isRepository) ?? marked[0]) : undefined;
}

function ignoresAtTop(repository: Repository): Ignores {
  return repository.excludeFiles.reduceRight<Ignores>(withFile, { repository, prefix: '', files: [] });
}

/** As git does, this follows no link. */
function withGitignore(ignores: Ignores, folder: string): Ignores {
  const path = join(folder, '.gitignore');
  return lstatSync(systemPath(path), { throwIfNoEntry: false })?.isFile() ? withFile(ignores, path) : ignores;
}

function withFile(ignores: Ignores, path: string): Ignores {
  const text = (readIfThere(path)?.toString('latin1') ?? '').replace(/^\xef\xbb\xbf/, '');
  // A new repository's info/exclude holds only comments, and any file costs time in every folder.
  if (!/^[^#\r\n]/m.test(text)) return ignores;
  const patterns = ignore({ ignorecase: ignores.repository?.ignoresCase ?? false, allowRelativePaths: true }).add(text);
  return { ...ignores, files: [{ prefix: ignores.prefix, patterns }, ...ignores.files] };
}
