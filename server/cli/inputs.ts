import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { UserError } from '../base/errors';
import { MAX_DOCUMENT } from '../base/limits';
import { TOO_LARGE } from '../engine/document';
import { RuleFileError } from '../rules/source';
import { causeOf } from '../workspace/files';
import { faultOf } from '../workspace/job';
import { type OpenFile, openFile } from '../workspace/open-file';
import { RuleSets } from '../workspace/rule-sets';

export interface TreeOptions {
  readonly language?: string;
  readonly filesFrom?: string;
  readonly jobs?: number;
  readonly timeout?: number;
}

const MOST_JOBS = 256;

export function withTreeOptions(command: Command): Command {
  return withTimeout(command)
    .option('-l, --language <id>', "keep only this language's files; the language of standard input")
    .option('--files-from <file>', 'read the paths from a file, or with - from standard input: lines, or NUL-separated')
    .option('-j, --jobs <n>', 'the number of threads (default: all cores, once a run is long enough)', parseJobs);
}

export function withTimeout(command: Command): Command {
  return command.option(
    '--timeout <seconds>',
    'the limit of processor time for one rule on one file; 0 is none',
    parseTimeout,
  );
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** The paths on the command line and in `--files-from`; with neither, the working folder. */
export async function pathsOf(paths: readonly string[], { filesFrom }: TreeOptions): Promise<readonly string[]> {
  if (filesFrom === undefined) return paths.length ? paths : ['.'];
  if (filesFrom === '-' && paths.includes('-'))
    throw new UserError('standard input cannot be both the list of files and a file');
  let list: string;
  try {
    list = (filesFrom === '-' ? await readStandardInput() : readFileSync(filesFrom)).toString().replace(/^\ufeff/, '');
  } catch (error) {
    throw new UserError(`${filesFrom}: ${causeOf(error)}`);
  }
  return [
    ...paths,
    ...list
      .split(list.includes('\0') ? '\0' : /\r?\n/)
      .filter(Boolean)
      .map((name) => (name === '-' ? './-' : name)),
  ];
}

export async function readStandardInput(): Promise<Buffer> {
  const parts: Buffer[] = [];
  let length = 0;
  for await (const part of process.stdin) {
    length += part.length;
    if (length > MAX_DOCUMENT) throw new UserError(`standard input: ${TOO_LARGE}`);
    parts.push(part);
  }
  return Buffer.concat(parts);
}

/** One file, or standard input. Here `language` names the file's language, whatever its path says. */
export async function openOne(
  name: string,
  { language, timeout }: Pick<TreeOptions, 'language' | 'timeout'>,
): Promise<OpenFile> {
  const ruleSets = new RuleSets();
  const input = name === '-' ? await readStandardInput() : undefined;
  try {
    return openFile(
      { name, path: resolve(name), named: true },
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
