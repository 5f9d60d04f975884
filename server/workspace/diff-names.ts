import { basename, dirname, relative, sep } from 'node:path';
import { isAtOrBelow } from './files';
import { workingFolder } from './names';
import type { FileEntry } from './walk';

/**
 * `git apply` and `patch` refuse `..`, absolute paths and links. So a diff names each file by its real path, from the
 * nearest folder that holds them all and the working folder.
 */
export function withDiffNames(entries: readonly FileEntry[]): { folder: string; entries: FileEntry[] } {
  let folder = workingFolder();
  for (const { real } of entries)
    while (real !== undefined && !isAtOrBelow(folder, real) && folder !== dirname(folder)) folder = dirname(folder);
  const nameOf = ({ real, name }: FileEntry): string =>
    real === undefined ? basename(name) : relative(folder, real).replaceAll(sep, '/');
  return { folder, entries: entries.map((entry) => ({ ...entry, diffName: nameOf(entry) })) };
}
