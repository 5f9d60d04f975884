import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readIfThere } from './files';
import { expandHome, type GitFolders, isTrue, readGitConfig, userGitFile } from './git-config';
import { readTrackedPaths } from './git-index';
import { nameFromBytes, systemPath } from './names';

/**
 * What walking needs to know of a git repository. Its files are read here and a walk runs no git: git may be missing,
 * and it would run the programs that a stranger's `.git/config` names, such as `core.fsmonitor`.
 */
export class Repository {
  /** `info/exclude` and the global file, the stronger first. */
  readonly excludeFiles: readonly string[];
  readonly ignoresCase: boolean;
  /** Set once the index was needed, and could not be understood. */
  hasFaultyIndex = false;
  private readonly gitFolder: string;
  private readonly hashLength: number;
  private tracked: readonly string[] | undefined;

  /** `top` is the real path of the folder that holds `.git`. */
  constructor(readonly top: string) {
    const folders = gitFoldersOf(top);
    const config = readGitConfig(folders);
    const globalFile = expandHome(config.get('core.excludesfile') ?? userGitFile('ignore'));
    this.excludeFiles = [join(folders.common, 'info', 'exclude'), resolve(top, globalFile)];
    this.ignoresCase = isTrue(config.get('core.ignorecase'));
    this.gitFolder = folders.own;
    this.hashLength = config.get('extensions.objectformat') === 'sha256' ? 32 : 20;
  }

  /** Whether a file or a submodule is tracked. `path` is a byte string, from the top. */
  tracks(path: string): boolean {
    return this.firstTrackedFrom(path) === path;
  }

  /** `folder` ends in a slash. */
  tracksBelow(folder: string): boolean {
    return this.firstTrackedFrom(folder)?.startsWith(folder) ?? false;
  }

  private firstTrackedFrom(path: string): string | undefined {
    this.tracked ??= this.readIndex();
    let [low, high] = [0, this.tracked.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.tracked[middle] < path) low = middle + 1;
      else high = middle;
    }
    return this.tracked[low];
  }

  private readIndex(): string[] {
    try {
      return readTrackedPaths(this.gitFolder, this.hashLength);
    } catch {
      this.hasFaultyIndex = true;
      return [];
    }
  }
}

export const isRepository = (folder: string): boolean => existsSync(systemPath(join(gitFoldersOf(folder).own, 'HEAD')));

function gitFoldersOf(top: string): GitFolders {
  const own = resolve(top, /^gitdir: (.+)/.exec(firstLine(join(top, '.git')))?.[1] ?? '.git');
  return { own, common: resolve(own, firstLine(join(own, 'commondir'))) };
}

const firstLine = (file: string): string => nameFromBytes(readIfThere(file) ?? Buffer.of()).split(/\r?\n/, 1)[0];
