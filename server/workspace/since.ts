// Which lines have changed since a git revision. This is the one place where git is run.
import { spawnSync } from 'node:child_process';
import { dirname, join, relative, sep } from 'node:path';
import { UserError } from '../base/errors';
import { nameFromBytes } from './names';
import { isRepository } from './repository';
import type { FileEntry, LineRange } from './walk';

/** By each file's path from the top. A tracked file that has not changed has none; any other is missing. */
type Changes = ReadonlyMap<string, readonly LineRange[]>;

const LARGEST_OUTPUT = 2 ** 29 - 24;
const ESCAPES: Readonly<Record<string, string>> = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };

/** The entries that have changed, each with its lines. `note` is told of an inner repository that lacks the revision. */
export function changedSince(
  revision: string,
  entries: readonly FileEntry[],
  note: (text: string) => void,
): FileEntry[] {
  const tops = new Map<string, string | undefined>();
  const topOf = (folder: string): string | undefined => {
    if (!tops.has(folder))
      tops.set(folder, isRepository(folder) ? folder : dirname(folder) === folder ? undefined : topOf(dirname(folder)));
    return tops.get(folder);
  };
  const known = new Map<string, Changes | undefined>();
  const changesIn = (top: string): Changes | undefined => {
    if (known.has(top)) return known.get(top);
    const changes = known.set(top, readChanges(top, revision)).get(top);
    if (changes) return changes;
    const outer = dirname(top) === top ? undefined : topOf(dirname(top));
    if (!outer || !entries.some(({ real }) => real && topOf(dirname(real)) === outer))
      throw new UserError(`--since: git knows no commit "${revision}" in ${top}; a shallow clone must fetch it first`);
    note(`${top} is a repository of its own with no commit "${revision}", and was left out`);
    return undefined;
  };
  return entries.flatMap((entry) => {
    if (entry.fault) return entry;
    const top = entry.real && topOf(dirname(entry.real));
    if (!top) throw new UserError(`--since needs files in a git repository, and ${entry.name} is in none`);
    const changes = changesIn(top);
    const changed = changes?.get(relative(top, entry.real as string).replaceAll(sep, '/'));
    return !changes || changed?.length === 0 ? [] : { ...entry, changed };
  });
}

/** Undefined if there is no such commit. */
function readChanges(top: string, revision: string): Changes | undefined {
  const git = gitIn(top);
  // No revision starts with a hyphen, and past this line git sees only hashes.
  const named = revision.startsWith('-') ? '' : git(['rev-parse', '--verify', '--quiet', revision], true).trim();
  const commit =
    /^[\da-f]+$/.test(named) && git(['rev-parse', '--verify', '--quiet', `${named}^{commit}`], true).trim();
  if (!commit) return undefined;
  // What another branch did after this one left it is not this one's change.
  const base = git(['merge-base', commit, 'HEAD'], true).trim() || commit;
  const changes = new Map<string, LineRange[]>();
  for (const path of git(['ls-files', '-z']).split('\0')) changes.set(nameOf(path), []);
  const options = ['-p', '-U0', '-M', '--text', '--no-ext-diff', '--no-textconv', '--ignore-submodules=all'];
  for (const patch of git(['diff-index', ...options, base, '--']).split(/(?:^|\n)diff --git /)) {
    const path = /\n\+\+\+ (.*?)\t?\n@@ /.exec(patch)?.[1];
    if (path)
      changes.set(
        nameOf(unquoted(path).slice(2)),
        [...patch.matchAll(/\n@@ -[\d,]+ \+(\d+)(?:,(\d+))? @@/g)].map(([, start, count = '1']) =>
          count === '0' ? [Number(start) + 1, Number(start)] : [Number(start), Number(start) + Number(count) - 1],
        ),
      );
  }
  return changes;
}

/** Runs git with no shell, and with every setting off by which a repository could have it run a program or fetch. */
function gitIn(top: string): (args: readonly string[], mayFail?: boolean) => string {
  const settings = new Map([
    ['core.fsmonitor', 'false'],
    ['protocol.allow', 'never'],
  ]);
  const git = (args: readonly string[], mayFail = false): string => {
    const env: NodeJS.ProcessEnv = {
      ...process.env,
      GIT_NO_LAZY_FETCH: '1',
      GIT_ALLOW_PROTOCOL: 'none',
      GIT_OPTIONAL_LOCKS: '0',
    };
    for (const name of ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE', 'GIT_DIFF_OPTS']) delete env[name];
    const flags = [...settings].flatMap(([key, value], at) => {
      env[`NESTLIGHT_SETTING_${at}`] = value;
      // Unlike -c, this takes a key that holds "=", and a git too old for it stops.
      return `--config-env=${key}=NESTLIGHT_SETTING_${at}`;
    });
    const { error, status, stdout, stderr } = spawnSync('git', ['-C', top, ...flags, ...args], {
      env,
      maxBuffer: LARGEST_OUTPUT,
    });
    if (error) throw new UserError(`--since needs git 2.31 or later, which could not be run: ${error.message}`);
    if (status !== 0 && !(mayFail && status === 1))
      throw new UserError(`--since: git ${args[0]} failed: ${stderr.toString().trim().split('\n')[0]}`);
    return stdout.toString('latin1');
  };
  for (const key of git(['config', '-z', '--name-only', '--get-regexp', '^filter\\.'], true).split('\0')) {
    if (/[^ -~]/.test(key))
      throw new UserError(
        `--since: a git filter in ${join(top, '.git')} has a name that is not ASCII, and cannot be turned off`,
      );
    if (key) settings.set(key, key.endsWith('.required') ? 'false' : '');
  }
  return git;
}

const nameOf = (bytes: string): string => nameFromBytes(Buffer.from(bytes, 'latin1'));

const unquoted = (path: string): string =>
  path[0] === '"'
    ? path
        .slice(1, -1)
        .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
          code.length > 1 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
        )
    : path;
