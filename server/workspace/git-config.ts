import { homedir } from 'node:os';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { TIMED_OUT, within } from '../base/deadline';
import { GLOB_BUDGET_MS } from '../base/limits';
import { readIfThere } from './files';
import { nameFromBytes, realPath } from './names';

/** By key in lower case, such as `core.excludesfile`. A key with no value holds `true`. */
export type GitConfig = ReadonlyMap<string, string>;

export interface GitFolders {
  /** `.git`, or the folder that it names in a worktree or a submodule. */
  readonly own: string;
  /** What all worktrees share. */
  readonly common: string;
}

/** git stops at a depth of 10. A limit on the count also stops a file that includes itself many times. */
const MOST_INCLUDES = 100;

/** A section's header, a key and its value, or a comment. */
const ITEM =
  /\[([\w.-]+)(?:\s+"((?:[^"\\\n]|\\.)*)")?\]|([a-z][a-z\d-]*)[ \t]*(?:=((?:[^"\\#;\n]|\\[\s\S]|"(?:[^"\\\n]|\\[\s\S])*")*))?|[#;].*/gi;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', b: '\b', '\n': '' };

/** The settings of the system, the user, the repository and the environment. The last of them wins. */
export function readGitConfig(folders: GitFolders): GitConfig {
  const { env } = process;
  const config = new Map<string, string>();
  let includes = 0;
  const read = (file: string): void => {
    for (const [key, value] of settingsIn(file)) {
      config.set(key, value);
      const condition = /^includeif\.(.*)\.path$/.exec(key)?.[1];
      if (key !== 'include.path' && condition === undefined) continue;
      if (includes++ < MOST_INCLUDES && (condition === undefined || holds(condition, file, folders)))
        read(resolve(dirname(file), expandHome(value)));
    }
  };

  if (!isTrue(env.GIT_CONFIG_NOSYSTEM)) read(env.GIT_CONFIG_SYSTEM ?? '/etc/gitconfig');
  if (env.GIT_CONFIG_GLOBAL !== undefined) read(env.GIT_CONFIG_GLOBAL);
  else for (const file of [userGitFile('config'), join(home(), '.gitconfig')]) read(file);
  read(join(folders.common, 'config'));
  if (isTrue(config.get('extensions.worktreeconfig'))) read(join(folders.own, 'config.worktree'));
  for (let at = 0; at < Number(env.GIT_CONFIG_COUNT) && env[`GIT_CONFIG_KEY_${at}`]; at++)
    config.set(String(env[`GIT_CONFIG_KEY_${at}`]).toLowerCase(), env[`GIT_CONFIG_VALUE_${at}`] ?? '');
  return config;
}

export const isTrue = (value: string | undefined): boolean => /^(?:true|yes|on|-?[1-9]\d*)$/i.test(value ?? '');

export const expandHome = (path: string): string => path.replace(/^~(?=\/|$)/, home);

export function userGitFile(name: string): string {
  return join(process.env.XDG_CONFIG_HOME || join(home(), '.config'), 'git', name);
}

const home = (): string => process.env.HOME || homedir();

function* settingsIn(file: string): Generator<[string, string]> {
  const text = nameFromBytes(readIfThere(file) ?? Buffer.of()).replaceAll('\r\n', '\n');
  let prefix = '';
  for (const [, section, subsection, key, value] of text.matchAll(ITEM)) {
    if (section) prefix = section.toLowerCase() + (subsection ? `.${subsection.replace(/\\(.)/g, '$1')}` : '');
    else if (key) yield [`${prefix}.${key.toLowerCase()}`, value === undefined ? 'true' : unquote(value)];
  }
}

function unquote(value: string): string {
  return value.trim().replace(/\\([\s\S])|"/g, (_, escaped?: string) => (escaped ? (ESCAPES[escaped] ?? escaped) : ''));
}

/** The condition of an `includeIf` in `file`. Those on a remote's address never hold. */
function holds(condition: string, file: string, { own }: GitFolders): boolean {
  const [, kind, pattern] = /^(gitdir|gitdir\/i|onbranch):(.+)$/.exec(condition) ?? [];
  if (!kind) return false;
  const glob = pattern.replace(/\/$/, '/**');
  if (kind === 'onbranch') {
    const branch = /^ref: refs\/heads\/(.+)/.exec(String(readIfThere(join(own, 'HEAD'))))?.[1];
    return branch !== undefined && matches(glob, [branch], false);
  }
  const full = expandHome(glob).replace(/^\.(?=\/)/, () => dirname(realPath(file)));
  const paths = [own, realPath(own)].map((path) => path.replaceAll(sep, '/'));
  return matches(isAbsolute(full) ? full.replaceAll(sep, '/') : `**/${full}`, paths, kind === 'gitdir/i');
}

function matches(glob: string, texts: readonly string[], nocase: boolean): boolean {
  const options = { dot: true, nobrace: true, noextglob: true, nonegate: true, windows: false, nocase };
  const found = within(GLOB_BUDGET_MS, () => texts.some((text) => picomatch.isMatch(text, glob, options)));
  if (found === TIMED_OUT)
    throw new Error(`an includeIf in git's settings took more than the limit of ${GLOB_BUDGET_MS / 1000} s`);
  return found;
}
