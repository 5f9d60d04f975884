import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { messageOf, UserError } from '../base/errors';
import { MIB } from '../base/limits';
import { isLossy, nameFromBytes, realPath, systemPath } from './names';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  ELOOP: 'its symbolic links run in a circle',
};

/** An error's cause in plain words. */
export function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException)?.code ?? ''] ?? messageOf(error);
}

let scratch = Buffer.alloc(0);

/**
 * Reads a regular file: a pipe or a device might never end. One of more than `limit` bytes throws `tooLarge`. The
 * next call overwrites the result, as most files are looked at once and dropped; copy it to keep it.
 */
export function readBytes(path: string, limit: number, tooLarge: string): Buffer {
  const file = openSync(systemPath(path), constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = fstatSync(file);
    if (!stats.isFile()) throw new UserError(stats.isDirectory() ? CAUSES.EISDIR : 'it is not a regular file');
    if (stats.size > limit) throw new UserError(tooLarge);
    for (let length = 0; length <= limit; ) {
      if (scratch.length <= Math.max(length, stats.size))
        scratch = Buffer.concat([scratch], Math.max(2 * length, stats.size + 1, MIB));
      const count = readSync(file, scratch, length, scratch.length - length, length);
      length += count;
      if (count === 0 || length === stats.size) return scratch.subarray(0, length);
    }
    throw new UserError(tooLarge);
  } finally {
    closeSync(file);
  }
}

/** For a file that need not exist, such as git's settings. Undefined unless it is regular, readable and within `limit`. */
export function readIfThere(path: string, limit = 16 * MIB): Buffer | undefined {
  try {
    const stats = statSync(systemPath(path), { throwIfNoEntry: false });
    // Files under /proc claim to be empty, and some of them never end.
    return stats?.isFile() && stats.size > 0 && stats.size <= limit ? readFileSync(systemPath(path)) : undefined;
  } catch {
    return undefined;
  }
}

export interface FolderItem {
  readonly name: string;
  readonly isFolder: boolean;
}

/** A folder's regular files and folders, sorted. Pipes, devices and links are left out, but for a `.git` that is one. */
export function readFolder(path: string): FolderItem[] {
  const decoded = readdirSync(systemPath(path), { withFileTypes: true });
  const all = decoded.some(({ name }) => isLossy(name))
    ? readdirSync(systemPath(path), { withFileTypes: true, encoding: 'buffer' })
    : decoded;
  return all
    .filter((item) => item.isFile() || item.isDirectory() || String(item.name) === '.git')
    .map((item) => ({
      name: typeof item.name === 'string' ? item.name : nameFromBytes(item.name),
      isFolder: item.isDirectory(),
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

export const isAtOrBelow = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/**
 * Replaces a file, or the one that it links to, in one step, if it still holds `before`. Not write-file-atomic: that
 * takes a short write on a full disk for a whole one, and cannot look at the file again just before the rename.
 */
export function replaceFile(path: string, before: Uint8Array, after: Uint8Array): void {
  const real = realPath(path);
  const target = systemPath(real);
  const { mode, uid, gid } = statSync(target);
  if (!(mode & 0o222)) throw new UserError('it is read-only');
  accessSync(target, constants.W_OK);
  const draft = systemPath(join(dirname(real), `.nestlight-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`));
  const file = openSync(draft, 'wx', 0o600);
  try {
    try {
      writeFileSync(file, after);
      keepOwner(file, uid, gid);
      fchmodSync(file, mode & 0o7777);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    if (!readFileSync(target).equals(before)) throw new UserError('it changed since it was read');
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

function keepOwner(file: number, uid: number, gid: number): void {
  try {
    fchownSync(file, uid, gid);
  } catch {
    // Only root may give a file away. As with any editor that saves by renaming, it then becomes the user's.
  }
}
