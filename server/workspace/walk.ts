import { statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { causeOf, readFolder } from './files';
import { type Ignores, ignoresAbove, ignoresIn, keptItems } from './ignores';
import { absolutePath, isUtf8Name, realPath, systemPath, workingFolder } from './names';
import { descriptorOf } from './pipes';

export interface FileEntry {
  /** As the user would write it. `-` is standard input. */
  readonly name: string;
  readonly path: string;
  /** The path with no link in it, for a file that walking found or was given. */
  readonly real?: string;
  /** It was named, and not found by walking. */
  readonly named: boolean;
  /** It can be read only once, and not written. */
  readonly isPipe?: boolean;
  /** What a pipe gave. */
  readonly content?: Uint8Array;
  /** What a diff calls it, if not `name`. */
  readonly diffName?: string;
  /** Why it cannot be read. */
  readonly fault?: string;
  /** Only what touches these lines counts. They are sorted. */
  readonly changed?: readonly LineRange[];
}

/** The first line and the last, from 1. Where lines were only deleted, the last is the one before the first. */
export type LineRange = readonly [number, number];

interface Folder {
  readonly name: string;
  readonly path: string;
  readonly real: string;
}

export interface WalkOptions {
  /** Walk what git would ignore too. */
  readonly all?: boolean;
  /** For some paths in one folder, whether each is left out. */
  passedOver?(paths: readonly string[]): readonly boolean[];
}

const NO_IGNORES: Ignores = { prefix: '', files: [] };
const PASSED_OVER = new Set(['.git', 'node_modules']);

/** As `walkAnyNames`, for an editor: a file whose path it could not be told of has a fault. */
export function* walk(names: readonly string[], options?: WalkOptions): Generator<FileEntry> {
  const lossy = (text: string): string => Buffer.from(text).toString();
  for (const entry of walkAnyNames(names, options)) {
    const { name, path, named } = entry;
    yield isUtf8Name(path) ? entry : { name: lossy(name), path: lossy(path), named, fault: 'its path is not UTF-8' };
  }
}

/** The files at or below each path, in a fixed order, each once. Below a folder, they are those that git would list. */
export function* walkAnyNames(names: readonly string[], options: WalkOptions = {}): Generator<FileEntry> {
  const seen = new Set<string>();
  for (const name of names) {
    try {
      for (const entry of entriesOf(name, options)) {
        const key = entry.real ?? String(name === '-' ? 0 : (descriptorOf(name) ?? entry.path));
        if (!seen.has(key)) yield entry;
        if (names.length > 1) seen.add(key);
      }
    } catch (error) {
      yield { name, path: resolve(workingFolder(), name), named: true, fault: causeOf(error) };
    }
  }
}

/** The entry for one name. It has a fault if there is no such file, and is not walked if it is a folder. */
export function namedEntry(name: string): FileEntry {
  // Such an input has no folder of its own, and gets the rules of the working one.
  if (name === '-' || descriptorOf(name) !== undefined)
    return { name, path: join(workingFolder(), basename(name)), named: true, isPipe: name !== '-' };
  try {
    const path = absolutePath(name);
    if (statSync(systemPath(path)).isFIFO()) return { name, path, named: true, isPipe: true };
    return { name, path, real: realPath(path), named: true };
  } catch (error) {
    return { name, path: resolve(workingFolder(), name), named: true, fault: causeOf(error) };
  }
}

function entriesOf(name: string, options: WalkOptions): Iterable<FileEntry> {
  const entry = namedEntry(name);
  const { path, real } = entry;
  if (real === undefined || !statSync(systemPath(real)).isDirectory()) return [entry];
  // A folder that is named is walked even if it is ignored.
  const own = options.passedOver?.([path])[0] ? { all: options.all } : options;
  return walkFolder(
    { name: name.replace(/^\.(?:\/+|$)/, ''), path, real },
    options.all ? NO_IGNORES : ignoresAbove(real),
    own,
    true,
  );
}

function* walkFolder(folder: Folder, inherited: Ignores, options: WalkOptions, isNamed = false): Generator<FileEntry> {
  const faulty = (fault: string): FileEntry => ({ name: folder.name || '.', path: folder.path, named: true, fault });
  try {
    const items = readFolder(folder.path);
    const ignores = options.all ? inherited : ignoresIn(folder.real, items, inherited);
    const isPassedOver = options.passedOver?.(items.map(({ name }) => below(folder.path, sep, name))) ?? [];
    const wanted = items.filter(({ name }, at) => !PASSED_OVER.has(name) && !isPassedOver[at]);
    for (const { item, inherited } of keptItems(ignores, wanted)) {
      const name = folder.name === '' ? item.name : below(folder.name, '/', item.name);
      const [path, real] = [below(folder.path, sep, item.name), below(folder.real, sep, item.name)];
      if (inherited) yield* walkFolder({ name, path, real }, inherited, options);
      else yield { name: name === '-' ? './-' : name, path, real, named: false };
    }
    if ((isNamed || ignores.prefix === '') && ignores.repository?.hasFaultyIndex)
      yield faulty("git's index cannot be read, so tracked files that are also ignored were passed over");
  } catch (error) {
    yield faulty(causeOf(error));
  }
}

const below = (folder: string, separator: string, name: string): string =>
  folder.endsWith(separator) ? folder + name : folder + separator + name;
