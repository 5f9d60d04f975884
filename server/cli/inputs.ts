import { type Command, InvalidArgumentError } from 'commander';
import { UserError } from '../base/errors';
import { RuleFileError } from '../rules/source';
import { causeOf } from '../workspace/files';
import { faultOf } from '../workspace/job';
import { nameFromBytes } from '../workspace/names';
import { type OpenFile, openFile } from '../workspace/open-file';
import { isStandardInput, readPipe } from '../workspace/pipes';
import { RuleSets } from '../workspace/rule-sets';
import { type FileEntry, namedEntry } from '../workspace/walk';
import { exactNames } from './argument-bytes';

export interface FileOptions {
  readonly language?: string;
  readonly timeout?: number;
  readonly config?: readonly string[];
}

export interface TreeOptions extends FileOptions {
  readonly filesFrom?: string;
  readonly jobs?: number;
  readonly glob?: readonly string[];
  /** False under `--no-ignore`. */
  readonly ignore?: boolean;
  readonly since?: string;
}

const MOST_JOBS = 256;

export function withTreeOptions(command: Command): Command {
  return withFileOptions(command)
    .option(
      '-g, --glob <glob>',
      'walk only the files that match; with ! first, those that do not (repeatable)',
      collect,
    )
    .option('--no-ignore', 'walk ignored files too')
    .option('--since <revision>', 'only what touches the lines changed since that git revision')
    .option('-l, --language <id>', "keep only this language's files; the language of standard input")
    .option('--files-from <file>', 'read the paths from a file, or with - from standard input: lines, or NUL-separated')
    .option('-j, --jobs <n>', 'the number of threads (default: all cores, once a run is long enough)', parseJobs);
}

export const withConfig = (command: Command): Command =>
  command.option('--config <file>', 'one more rule file, read last (repeatable)', collect);

export function withFileOptions(command: Command): Command {
  return withConfig(command).option(
    '--timeout <seconds>',
    'the limit of processor time for one rule on one file; 0 is none',
    parseTimeout,
  );
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** The rules in force, with those of `--config`. */
export function ruleSetsFor({ config = [] }: FileOptions): RuleSets {
  return new RuleSets(
    exactNames(config).map((name) => {
      const { path, fault, isPipe } = namedEntry(name);
      if (fault || isPipe || name === '-')
        throw new UserError(`--config ${name}: ${fault ?? 'it must be a file, not a pipe'}`);
      return path;
    }),
  );
}

/** The paths on the command line and in `--files-from`; with neither, the working folder. */
export async function pathsOf(paths: readonly string[], { filesFrom }: TreeOptions): Promise<readonly string[]> {
  if (filesFrom === undefined) return paths.length ? exactNames(paths) : ['.'];
  if (isStandardInput(filesFrom) && paths.some(isStandardInput))
    throw new UserError('standard input cannot be both the list of files and a file');
  const list = await readWhole(exactNames([filesFrom])[0]);
  const listed = list
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .split(list.includes(0) ? '\0' : /\r?\n/)
    .filter(Boolean)
    .map((name) => (name === '-' ? './-' : nameFromBytes(Buffer.from(name, 'latin1'))));
  return [...exactNames(paths), ...listed];
}

/** A list of files, or with `-` standard input. */
export async function readWhole(name: string): Promise<Buffer> {
  try {
    return await readPipe(name);
  } catch (error) {
    throw new UserError(`${name === '-' ? 'standard input' : name}: ${causeOf(error)}`);
  }
}

/** A pipe's entry with what the pipe gave, so that it is read once whichever thread gets it. Any other as it is. */
export async function withContent(entry: FileEntry): Promise<FileEntry> {
  try {
    return entry.isPipe ? { ...entry, content: await readPipe(entry.name) } : entry;
  } catch (error) {
    return { ...entry, fault: faultOf(error) };
  }
}

/** One file, or standard input. Here `language` names the file's language, whatever its path says. */
export async function openOne(argument: string, options: FileOptions): Promise<OpenFile> {
  const { language, timeout } = options;
  const ruleSets = ruleSetsFor(options);
  const [name] = exactNames([argument]);
  const input = name === '-' ? await readWhole(name) : undefined;
  try {
    return openFile(
      await withContent(namedEntry(name)),
      (folder) => ruleSets.demand(folder),
      { language, timeout, overrides: true },
      input,
    ) as OpenFile;
  } catch (error) {
    throw error instanceof RuleFileError ? error : new UserError(`${name}: ${faultOf(error)}`);
  }
}

function parseTimeout(value: string): number {
  if (!/^(?:\d+\.?\d*|\.\d+)$/.test(value))
    throw new InvalidArgumentError('It must be a number of seconds, such as 30 or 0.5; 0 is no limit.');
  return Number(value);
}

function parseJobs(value: string): number {
  if (!/^[1-9]\d*$/.test(value) || Number(value) > MOST_JOBS)
    throw new InvalidArgumentError(`It must be a whole number from 1 to ${MOST_JOBS}.`);
  return Number(value);
}
